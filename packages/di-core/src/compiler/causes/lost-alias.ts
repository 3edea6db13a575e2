import type { Definition } from '../../model/definition.ts';
import { quotedList } from '../../model/quoted-list.ts';
import type { Compilation } from '../compilation.ts';

/** A `resource` rule aliases an interface only while it finds one implementation. A second takes that alias away. */
export function secondImplementation(
  { builder, classes }: Compilation,
  type: string,
  instances: readonly string[],
): string | undefined {
  if (instances.length < 2 || classes.find(type)?.kind !== 'interface') return undefined;
  const renamed = new Map(builder.where(({ declaredId }) => declaredId).map(([, it]) => [it.declaredId, it]));
  const declared = (id: string): Definition | undefined => renamed.get(id) ?? builder.definitions.get(id);
  const isFound = (id: string): boolean => {
    const { discovered, replaced } = declared(id) ?? {};
    return discovered ?? replaced?.some((it) => it.kind === 'service' && it.definition.discovered) ?? false;
  };
  if (!instances.every(isFound)) return undefined;
  const rule = 'A resource rule aliases an interface only while it has one implementation';
  const decorators = instances.filter((id) => declared(id)?.decorates);
  const [original, ...others] = instances.filter((id) => !decorators.includes(id));
  if (original === undefined || others.length > 0)
    return `${rule}. Alias "${type}" to one of ${quotedList(instances, 8)}.`;
  return `${rule}, and the decorator ${quotedList(decorators)} is a second. Alias "${type}" to "${original}", which keeps the chain.`;
}
