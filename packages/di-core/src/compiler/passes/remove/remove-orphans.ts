import { dependenciesOf } from '../../../model/dependencies.ts';
import type { Compilation } from '../../compilation.ts';

/** Removes the anonymous services of declarations that a later one has replaced. */
export function removeOrphans({ builder }: Compilation): void {
  const { definitions } = builder;
  const anonymous = builder.where((definition) => definition.owner !== undefined);
  if (anonymous.length === 0) return;
  const held = new Set(
    builder.where((it) => it.owner === undefined || it.decorates || it.tags.length > 0).map(([id]) => id),
  );
  for (const id of held) {
    const definition = definitions.get(id);
    for (const dependency of definition ? dependenciesOf(definition) : []) held.add(dependency.id);
  }
  for (const [id] of anonymous) if (!held.has(id)) definitions.delete(id);
}
