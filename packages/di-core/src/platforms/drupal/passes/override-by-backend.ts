import type { Compilation } from '../../../compiler/compilation.ts';
import { hasTag } from '../../../model/definition.ts';
import type { Site } from '../site.ts';

const DRIVERS = ['mysql', 'pgsql', 'sqlite'];

/** A service tagged `backend_overridable` gives way to '<backend>.<id>'. The backend is the database's driver. */
export function overrideByBackend({ builder }: Compilation, { modules, enabled }: Site): void {
  const stated = builder.parameters.get('default_backend')?.value;
  // A site has the module of its driver enabled, and seldom another's.
  const backends =
    stated === undefined ? DRIVERS.filter((driver) => modules.some(({ name }) => name === driver)) : [stated];
  const isKnown = stated !== undefined || (enabled !== undefined && backends.length === 1);
  for (const [id, definition] of [...builder.definitions]) {
    if (!hasTag(definition, 'backend_overridable')) continue;
    for (const target of backends.map((backend) => `${backend}.${id}`)) {
      const source = builder.definitions.get(target)?.source ?? builder.aliases.get(target)?.origin.source;
      if (!source) continue;
      if (isKnown) builder.setAlias(id, { target, origin: { kind: 'defaults', via: 'the database driver', source } });
      else definition.alteredBy = [...(definition.alteredBy ?? []), { source }];
    }
  }
}
