import { type Attribute, readAttribute, stringArgument } from '../../classes/attributes.ts';
import type { Instantiation, StaticItem } from '../../classes/class-info.ts';
import { isStatic, oneOrMany } from '../../classes/static-value.ts';
import { type Item, isKind, reference, unknownValue, type Value } from '../../model/value.ts';
import { bindType } from './bindings.ts';
import { externalId, mayBeExternal } from './missing-types.ts';
import type { Need } from './providers.ts';
import type { Site } from './site.ts';

type ObjectValue = (instance: Instantiation) => Value;

interface TypedEntry {
  key: string | number;
  /** With a leading '?' where the service is optional. */
  type: string;
  attributes: Instantiation[];
}

/** One service of a locator: by its type, or by an Autowire attribute or another object. */
export type Entry = TypedEntry | { key: string | number; object: Instantiation | undefined };

/** Reads a list as `getSubscribedServices()` and `#[AutowireLocator]` write it. */
export function entriesOf({ classes }: Site, services: readonly StaticItem[]): Entry[] {
  return services.map(({ key, value }) => {
    if (typeof value === 'string') return { key, type: value, attributes: [] };
    const object = isStatic(value, 'new') ? value.instance : undefined;
    const attribute = object && readAttribute(classes, object);
    return (attribute?.name === 'SubscribedService' ? subscribedEntry(attribute, key) : undefined) ?? { key, object };
  });
}

/** `ids` are the services that the config gives for some of the keys. */
export function locatorOf(
  site: Site,
  entries: readonly Entry[],
  objectValue: ObjectValue,
  ids: ReadonlyMap<string, string> = new Map(),
): Value {
  const items = new Map<string | number, Item>();
  for (const entry of entries) {
    const item =
      'type' in entry
        ? typedItem(site, entry, objectValue, ids)
        : {
            key: entry.key,
            value: entry.object ? objectValue(entry.object) : unknownValue('The type cannot be evaluated.'),
          };
    if (item) items.set(item.key, item);
  }
  return { kind: 'locator', items: [...items.values()] };
}

/** The entry that a `SubscribedService` describes. On a method, `key` and `type` default to the method's. */
export function subscribedEntry(attribute: Attribute, key: string | number, type?: string): Entry | undefined {
  const named = stringArgument(attribute, 'type') ?? type;
  if (named === undefined) return undefined;
  const objects = oneOrMany(attribute.arguments.get('attributes'));
  return {
    key: stringArgument(attribute, 'key') ?? key,
    type: attribute.arguments.get('nullable') === true && !named.startsWith('?') ? `?${named}` : named,
    attributes: objects.flatMap((object) => (isStatic(object, 'new') ? object.instance : [])),
  };
}

/** `undefined` for an optional service that does not exist. */
function typedItem(
  site: Site,
  entry: TypedEntry,
  objectValue: ObjectValue,
  ids: ReadonlyMap<string, string>,
): Item | undefined {
  const onInvalid = entry.type.startsWith('?') ? 'ignore' : undefined;
  const need: Need = { type: entry.type.replace(/^\?/, ''), name: nameOf(entry.key) };
  const key = typeof entry.key === 'number' ? need.type : entry.key;
  const mapped = ids.get(key);
  if (mapped !== undefined) return { key, value: reference(mapped, onInvalid) };
  for (const instance of entry.attributes) {
    const attribute = readAttribute(site.classes, instance);
    if (attribute?.name === 'Target') Object.assign(need, { name: stringArgument(attribute, 'name'), targeted: true });
    if (!attribute || attribute.name === 'Target') continue;
    const value = objectValue(instance);
    return { key, value: isKind(value, 'reference') && onInvalid ? { ...value, onInvalid } : value };
  }
  const bound = bindType(site, need.type, need.name);
  if (bound) return { key, ...bound };
  const provider = site.providers.find(need);
  if (provider === undefined && onInvalid && !mayBeExternal(site, need)) return undefined;
  return { key, value: reference(provider ?? externalId(need), onInvalid) };
}

/** The key 'Class::getLogger' asks for the alias named `$logger`. */
function nameOf(key: string | number): string | undefined {
  if (typeof key === 'number') return undefined;
  if (!key.includes('::')) return key;
  const property = /::get(.*)$/.exec(key)?.[1];
  return property && property.charAt(0).toLowerCase() + property.slice(1);
}
