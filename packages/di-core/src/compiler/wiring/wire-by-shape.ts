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
  const { type, depth = 0 } = slot;
  if (!type?.properties || depth >= MAX_DEPTH || site.providers.find(needOf(site, slot))) return undefined;
  const properties = type.properties();
  if (!properties || !isWanted(site, slot, properties)) return undefined;
  const items = properties.flatMap((property): Item | [] => {
    const wired = wireProperty(site, { ...slotOf(property, slot.owner), depth: depth + 1 });
    return wired ? { key: property.name, ...wired } : [];
  });
  return { value: { kind: 'array', items, isMap: true }, origin: { kind: 'autowire', source: slot.source } };
}

/** An object of data, or of a type that classes implement, is not put together unless the parameter takes it apart. */
function isWanted(site: Site, { type, default: fallback }: Slot, properties: readonly ParameterInfo[]): boolean {
  const isService = (property: ParameterInfo): boolean =>
    property.attributes.length > 0 || site.providers.find(needOf(site, property)) !== undefined;
  if (fallback) {
    // As in `({ log }: { log?: Log } = {})`, which is the same as an optional parameter.
    return type?.isDestructured === true && properties.some(isService) && properties.every((it) => it.default);
  }
  return (
    type?.isDestructured || (site.providers.instancesOf(serviceType(type)).length === 0 && properties.some(isService))
  );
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
