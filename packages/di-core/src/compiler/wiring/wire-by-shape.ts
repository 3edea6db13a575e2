import type { ParameterInfo } from '../../classes/class-info.ts';
import { serviceType } from '../../classes/type-names.ts';
import { type Item, reference } from '../../model/value.ts';
import { bindParameter } from './bindings.ts';
import { needOf, type Site, type Slot, slotOf, type Wired } from './site.ts';
import { injectingAttribute, wireByAttribute } from './wire-by-attribute.ts';
import { wireByType } from './wire-by-type.ts';

/** An object type may hold itself. */
const MAX_DEPTH = 3;

/** An object of dependencies, as in `constructor({ db, log }: Deps)`, with each property wired as a parameter would be. */
export function wireByShape(site: Site, slot: Slot): Wired | undefined {
  const { type, default: fallback, depth = 0 } = slot;
  if (!type?.properties || fallback || depth >= MAX_DEPTH || site.providers.find(needOf(site, slot))) return undefined;
  const properties = type.properties();
  if (!properties || !(type.isDestructured || holdsDependencies(site, slot, properties))) return undefined;
  const items = properties.flatMap((property): Item | [] => {
    const wired = wireProperty(site, { ...slotOf(property, slot.owner), depth: depth + 1 });
    return wired ? { key: property.name, ...wired } : [];
  });
  return { value: { kind: 'array', items, isMap: true }, origin: { kind: 'autowire', source: slot.source } };
}

/** A type of data, or one that classes implement, is not put together unasked. */
function holdsDependencies(site: Site, slot: Slot, properties: readonly ParameterInfo[]): boolean {
  const type = serviceType(slot.type);
  if (type && site.providers.instancesOf(type).length > 0) return false;
  const isService = (property: ParameterInfo): boolean =>
    property.attributes.length > 0 || site.providers.find(needOf(site, property)) !== undefined;
  return properties.some(isService);
}

function wireProperty(site: Site, slot: Slot): Wired | undefined {
  const attribute = injectingAttribute(site, slot);
  if (attribute) return wireByAttribute(site, slot, attribute);
  const { decorates } = site.definition;
  const { type, exact = [] } = needOf(site, slot);
  const isInner = decorates?.innerId !== undefined && [type, ...exact].includes(decorates.id);
  const inner = isInner
    ? { value: reference(decorates.innerId ?? ''), origin: { kind: 'autowire' as const, source: slot.source } }
    : undefined;
  return bindParameter(site, slot) ?? inner ?? wireByShape(site, slot) ?? wireByType(site, slot);
}
