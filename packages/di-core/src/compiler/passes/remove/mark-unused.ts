import { isCollectedByFramework } from '../../../model/collected-tags.ts';
import type { Compilation } from '../../compilation.ts';
import { publicIds, reachableFrom } from '../../reachable.ts';

/** Symfony removes what no public id leads to. Where the input is partial, something unseen may use any service. */
export function markUnused({ builder, settings }: Compilation): void {
  if (!settings.isWhole) return;
  // The framework's passes are not run here, and they use what they collect.
  const collected = builder
    .where(({ tags }) => settings.framework && tags.some(({ name }) => isCollectedByFramework(name)))
    .map(([id]) => id);
  const used = reachableFrom(builder, [...publicIds(builder), ...collected]);
  for (const [id, definition] of builder.definitions) {
    if (!used.has(id) && !definition.abstract?.value) definition.unused = true;
  }
}
