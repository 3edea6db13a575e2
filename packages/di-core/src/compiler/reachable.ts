import type { Builder } from '../model/builder.ts';
import type { Definition } from '../model/definition.ts';
import { dependenciesOf } from '../model/dependencies.ts';
import type { InvalidBehavior } from '../model/value.ts';

/** The ids that these lead to, themselves included. A reference that is ignored if uninitialised keeps nothing alive. */
export function reachableFrom(builder: Builder, roots: Iterable<string>, except?: InvalidBehavior): Set<string> {
  const reached = new Set(roots);
  for (const id of reached) {
    const target = builder.aliases.get(id)?.target;
    if (target !== undefined) reached.add(target);
    const definition = builder.definitions.get(id);
    if (!definition || !isBuilt(definition)) continue;
    for (const { id: needed, onInvalid = 'exception' } of dependenciesOf(definition)) {
      if (onInvalid !== 'ignore-uninitialized' && onInvalid !== except) reached.add(needed);
    }
  }
  return reached;
}

/** Whether the container itself would make the object, so that its references count. */
export function isBuilt(definition: Definition): boolean {
  return !definition.abstract?.value && !definition.synthetic?.value;
}

export function publicIds({ definitions, aliases }: Builder): string[] {
  return [...definitions, ...aliases].filter(([, entry]) => entry.public?.value).map(([id]) => id);
}
