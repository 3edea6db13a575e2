import type { Definition } from '../../../model/definition.ts';
import { isUnsettled } from '../../../model/definition.ts';
import { type Item, isCollection, isKind, isList, type ReferenceValue, type Value } from '../../../model/value.ts';
import { mapList, withValue } from '../../../model/walk.ts';
import { aliasEndsOf, CONTAINER_ID } from '../../alias-ends.ts';
import type { Compilation } from '../../compilation.ts';
import { isBuilt } from '../../reachable.ts';

const DROPPED = Symbol('dropped');
type IsMissing = (target: ReferenceValue) => boolean;

/**
 * Resolves optional references to missing services. With `null`, the reference becomes null. With `ignore`, the element,
 * property or call that holds it is dropped. A partial input is left alone, since the service may exist elsewhere.
 */
export function dropMissingReferences({ builder, settings }: Compilation): void {
  if (!settings.isWhole) return;
  const endOf = aliasEndsOf(builder);
  const isMissing: IsMissing = ({ id }) => {
    const end = endOf(id);
    return end !== undefined && end !== CONTAINER_ID && !builder.definitions.has(end);
  };
  for (const [, definition] of builder.where(isUnsettled)) {
    if (isBuilt(definition)) dropFrom(definition, isMissing);
  }
}

function dropFrom(definition: Definition, isMissing: IsMissing): void {
  const { decorates } = definition;
  const nullableInner = decorates?.onInvalid === 'null' ? decorates.innerId : undefined;

  const resolve = (value: Value): Value | typeof DROPPED => {
    if (isCollection(value)) {
      const items = kept(value.items);
      if (items === value.items) return value;
      return { ...value, items: isList(value.items) ? items.map((item, key) => ({ ...item, key })) : items };
    }
    if (!isKind(value, 'reference') || !isMissing(value)) return value;
    if (value.id === nullableInner || value.onInvalid === 'null') return null;
    return value.onInvalid === 'ignore' ? DROPPED : value;
  };
  const kept = <List extends readonly Item[]>(items: List): List | Item[] => {
    const resolved = items.flatMap((item) => {
      const value = resolve(item.value);
      return value === DROPPED ? [] : withValue(item, value);
    });
    return resolved.length === items.length && resolved.every((item, at) => item === items[at]) ? items : resolved;
  };
  const orNull = (item: Item): Item => {
    const value = resolve(item.value);
    return withValue(item, value === DROPPED ? null : value);
  };

  definition.arguments = mapList(definition.arguments, orNull);
  // If a property is an array with an ignored element, Symfony drops the whole property.
  const losesElement = ({ value }: Item): boolean =>
    isKind(value, 'array') && value.items.some((item) => resolve(item.value) === DROPPED);
  definition.properties = kept(definition.properties.filter((item) => !losesElement(item)));
  definition.getters = kept(definition.getters);
  definition.calls = definition.calls.flatMap((call) => {
    const items = kept(call.arguments);
    return items.length < call.arguments.length ? [] : { ...call, arguments: items };
  });
}
