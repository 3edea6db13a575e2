import { aliasEndsOf } from '../compiler/alias-ends.ts';
import type { CompilerLog } from '../dump/compiler-log.ts';
import { fromDump } from '../dump/read-service.ts';
import type { Builder } from '../model/builder.ts';

export function addLoggedParents(builder: Builder, { parents }: CompilerLog): void {
  for (const [id, definition] of builder.definitions) {
    const parent = parents.get(definition.declaredId ?? id);
    if (parent !== undefined && builder.has(parent)) definition.parent = fromDump(parent);
  }
}

/** By then Symfony has renamed a private service after its public alias, so the log's ids may be aliases here. */
export function addLoggedRemovals(builder: Builder, { inlinedInto, unused }: CompilerLog): void {
  const endOf = aliasEndsOf(builder);
  for (const [id, definition] of builder.definitions) {
    if (definition.stale) continue;
    const users = [...(inlinedInto.get(id) ?? [])].flatMap((user) => endOf(user) ?? []);
    const known = users.filter((user) => builder.definitions.has(user));
    // Older releases log an inlined service as unused too.
    if (users.length === 0 && unused.has(id) && !definition.abstract?.value) definition.unused = true;
    else if (known.length > 0 && !definition.unused) definition.inlinedInto = known;
  }
  // The log does not name the services that are written inside another.
  for (const definition of builder.definitions.values())
    if (builder.definitions.get(definition.owner ?? '')?.unused) definition.unused = true;
}
