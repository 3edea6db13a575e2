import { type Definition, hasTag } from '../../../model/definition.ts';
import { dependenciesOf } from '../../../model/dependencies.ts';
import { aliasEndsOf } from '../../alias-ends.ts';
import type { Compilation } from '../../compilation.ts';
import { isBuilt, publicIds } from '../../reachable.ts';

/**
 * Symfony inlines a private service that has one user, and an unshared service into every user. It repeats this until
 * nothing changes. Only the first round is marked here.
 */
export function markInlined({ builder, settings }: Compilation): void {
  if (!settings.isWhole) return;
  const endOf = aliasEndsOf(builder);
  const pinned = new Set(publicIds(builder).map(endOf));
  const users = new Map<string | undefined, Set<string>>();
  for (const [id, definition] of builder.definitions) {
    if (definition.unused || !isBuilt(definition)) continue;
    for (const { id: written, lazy, onInvalid, kind } of dependenciesOf(definition)) {
      const end = endOf(written);
      if (lazy || onInvalid === 'ignore-uninitialized' || kind === 'expression' || end === id) pinned.add(end);
      else users.set(end, (users.get(end) ?? new Set<string>()).add(id));
    }
  }
  for (const [id, definition] of builder.definitions) {
    const [first, ...others] = users.get(id) ?? [];
    if (first === undefined || pinned.has(id) || !canBeInlined(definition)) continue;
    const hasOneSharedUser = others.length === 0 && builder.definitions.get(first)?.shared?.value !== false;
    if (hasOneSharedUser || definition.shared?.value === false) definition.inlinedInto = [first, ...others];
  }
}

function canBeInlined(definition: Definition): boolean {
  if (definition.deprecated || definition.lazy?.value || definition.deferred) return false;
  return isBuilt(definition) && !hasTag(definition, 'container.do_not_inline');
}
