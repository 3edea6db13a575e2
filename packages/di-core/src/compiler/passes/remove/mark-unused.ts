import type { Compilation } from '../../compilation.ts';
import { publicIds, reachableFrom } from '../../reachable.ts';

/** Symfony removes what no public id leads to. Where the input is partial, something unseen may use any service. */
export function markUnused({ builder, settings }: Compilation): void {
  if (!settings.isWhole) return;
  const used = reachableFrom(builder, publicIds(builder));
  for (const [id, definition] of builder.definitions) {
    if (!used.has(id) && !definition.abstract?.value) definition.unused = true;
  }
}
