import type { Attribute } from '../../classes/attributes.ts';
import type { Instantiation } from '../../classes/class-info.ts';
import { itemsOf } from '../../classes/static-value.ts';
import { serviceType } from '../../classes/type-names.ts';
import { readAttributeOptions } from '../../config/attributes/options.ts';
import { reference, unknownValue, type Value } from '../../model/value.ts';
import type { Site, Slot } from './site.ts';

/** The options of `#[AutowireInline]` are a service's keys. That service is autowired in its turn. */
export function inlineService(
  site: Site,
  attribute: Attribute,
  slot: Slot | undefined,
  objectValue: (instance: Instantiation) => Value,
): Value {
  if (isInsideItself(site)) return unknownValue('The inline service holds itself.');
  const options = new Map(attribute.arguments);
  const [owner, method] = itemsOf(options.get('class')).map((item) => item.value);
  if (owner !== undefined) {
    const type = serviceType(slot?.type);
    const items = [owner ?? type, method ?? '__invoke'].map((value, key) => ({ key, value }));
    options.set('class', type).set('factory', { kind: 'array', items });
  }
  const { origin } = attribute;
  const definition = readAttributeOptions(site, site.id, 'a service', options, origin, objectValue);
  definition.autowire = { value: true, origin };
  return reference(site.builder.addAnonymous(site.id, definition));
}

/** A class that inlines itself would never end. */
function isInsideItself({ builder, definition }: Site): boolean {
  for (let outer = definition; outer.owner !== undefined; ) {
    const next = builder.definitions.get(outer.owner);
    if (!next) break;
    if (next.class?.value === definition.class?.value && next.owner !== undefined) return true;
    outer = next;
  }
  return false;
}
