import type { ParameterInfo } from '../../../classes/class-info.ts';
import type { Signature } from '../../../classes/signature.ts';
import { isStatic } from '../../../classes/static-value.ts';
import { serviceType } from '../../../classes/type-names.ts';
import type { Definition } from '../../../model/definition.ts';
import { type Item, listOf, reference } from '../../../model/value.ts';
import type { Compilation } from '../../compilation.ts';
import { findInnerParameter } from '../../wiring/inner-argument.ts';
import { autowiredClassOf } from '../../wiring/service-class.ts';
import { isGiven, rewriteArguments, visitArguments, withArguments } from '../../wiring/signatures.ts';
import { type Site, type Slot, sitesOf, slotOf, type Wired } from '../../wiring/site.ts';
import { injectingAttribute, wireByAttribute } from '../../wiring/wire-by-attribute.ts';
import { wireByShape } from '../../wiring/wire-by-shape.ts';
import { wireByType } from '../../wiring/wire-by-type.ts';

/** Fills each argument that the config leaves open: from its attribute, with the inner service, or by its type. */
export function autowire(compilation: Compilation): void {
  const isAutowired = (it: Definition): unknown =>
    !it.settled && (autowiredClassOf(compilation, it) ?? isAutowiredFactory(compilation, it));
  for (const site of sitesOf(compilation, isAutowired)) {
    const inner = site.definition.decorates && findInnerParameter(site, parametersLeftToType(site));
    rewriteArguments(site, site.definition, (items, lookup) =>
      lookup.status === 'found' ? wireArguments(site, items, lookup, inner) : items,
    );
  }
}

function isAutowiredFactory({ settings }: Compilation, { autowire, abstract, factory }: Definition): boolean {
  return Boolean(settings.dialect.factoriesNeedNoClass && factory && autowire?.value && !abstract?.value);
}

function parametersLeftToType(site: Site): ParameterInfo[][] {
  const open: ParameterInfo[][] = [];
  visitArguments(site, site.definition, (items, lookup) => {
    if (lookup.status !== 'found') return;
    open.push(
      lookup.parameters.filter((it, at) => !it.variadic && !isGiven(items, at) && !injectingAttribute(site, it)),
    );
  });
  return open;
}

function wireArguments(
  site: Site,
  items: readonly Item[],
  { label, parameters }: Signature,
  inner?: ParameterInfo,
): readonly Item[] {
  const added: Item[] = [];
  for (let key = 0; key < parameters.length; key++) {
    const parameter = parameters[key] as ParameterInfo;
    if (parameter.variadic || isGiven(items, key)) continue;
    const slot = slotOf(parameter, label);
    const attribute = injectingAttribute(site, slot);
    // An empty string asks for autowiring only where the type is a class.
    if (!attribute && !serviceType(slot.type) && items.some((item) => item.key === key)) continue;
    const wired = attribute ? wireByAttribute(site, slot, attribute) : wireService(site, slot, parameter === inner);
    if (wired) added.push(itemOf(key, slot.name, wired));
  }
  if (items.length === 0 && added.length === parameters.length) return added;
  const kept = items.filter(({ key, value }) => value !== '' || !serviceType(parameters[Number(key)]?.type));
  return withDefaults(withArguments(kept, added), parameters);
}

/** Spelled out, since a spread is several times slower and this runs for every argument. */
function itemOf(key: number, name: string, { value, origin, written, parameters }: Wired): Item {
  return { key, name, value, origin, written, parameters };
}

function wireService(site: Site, slot: Slot, isInner: boolean): Wired | undefined {
  const innerId = site.definition.decorates?.innerId;
  if (!isInner || innerId === undefined) return wireByShape(site, slot) ?? wireByType(site, slot);
  return { value: reference(innerId), origin: { kind: 'autowire', source: slot.source, via: serviceType(slot.type) } };
}

/** Fills the gaps before the last argument with the parameters' defaults. Stops at a default that is no plain value. */
function withDefaults(items: readonly Item[], parameters: readonly ParameterInfo[]): readonly Item[] {
  const last = items.findLast((item) => typeof item.key === 'number')?.key;
  if (typeof last !== 'number' || last < items.length) return items;
  const added: Item[] = [];
  for (const [key, { name, source, default: fallback }] of parameters.slice(0, last).entries()) {
    if (!fallback || items.some((item) => item.key === key)) continue;
    const { value } = fallback;
    const origin = { kind: 'autowire', source } as const;
    if (isStatic(value, 'array') && value.items.length === 0) added.push({ key, name, origin, value: listOf([]) });
    else if (typeof value === 'object' && value !== null) break;
    else added.push({ key, name, origin, value: typeof value === 'string' ? value.replaceAll('%', '%%') : value });
  }
  return withArguments(items, added);
}
