import { type Attribute, readAttribute, stringArgument } from '../../classes/attributes.ts';
import type { Instantiation, StaticItem, StaticValue } from '../../classes/class-info.ts';
import { isStatic, oneOrMany } from '../../classes/static-value.ts';
import { type Item, isKind, reference, unknownValue, type Value } from '../../model/value.ts';
import { bindType } from './bindings.ts';
import { externalId, mayBeExternal } from './missing-types.ts';
import type { Need } from './providers.ts';
import type { Site } from './site.ts';

type ObjectValue = (instance: Instantiation) => Value;

interface Entry {
  key: string | number;
  /** With a leading '?' where the service is optional. */
  type: string;
  attributes: Instantiation[];
}

/**
 * The locator for a list of services as `getSubscribedServices()` and `#[AutowireLocator]` write it: types, keyed or
 * not, `SubscribedService` objects and Autowire attributes. `ids` are the keys that the config maps by hand.
 */
export function locatorOf(
  site: Site,
  services: readonly StaticItem[],
  objectValue: ObjectValue,
  ids: ReadonlyMap<string, string> = new Map(),
): Value {
  const items = new Map<string | number, Item>();
  for (const { key, value } of services) {
    const entry = entryOf(site, key, value);
    const item = entry
      ? typedItem(site, entry, objectValue, ids)
      : {
          key,
          value: isStatic(value, 'new') ? objectValue(value.instance) : unknownValue('The type cannot be evaluated.'),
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

function entryOf({ classes }: Site, key: string | number, value: StaticValue): Entry | undefined {
  if (typeof value === 'string') return { key, type: value, attributes: [] };
  const attribute = isStatic(value, 'new') ? readAttribute(classes, value.instance) : undefined;
  return attribute?.name === 'SubscribedService' ? subscribedEntry(attribute, key) : undefined;
}

/** `undefined` for an optional service that does not exist. */
function typedItem(
  site: Site,
  entry: Entry,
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
