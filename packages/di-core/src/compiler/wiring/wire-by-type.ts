import type { ParameterInfo } from '../../classes/class-info.ts';
import { allowsNull, formatType, isBuiltin } from '../../classes/type-names.ts';
import type { Origin } from '../../model/origin.ts';
import { reference, unknownValue, type Value } from '../../model/value.ts';
import { bindingOutOfScope } from '../causes/out-of-scope.ts';
import { explainMissing, externalId, mayBeExternal } from './missing-types.ts';
import type { Need } from './providers.ts';
import { fail, needOf, type Site, type Slot, type Wired } from './site.ts';

/** The service for a slot's type; `undefined` where there is none and the slot keeps its default. */
export function wireByType(site: Site, slot: Slot): Wired | undefined {
  const need = needOf(site, slot);
  const origin: Origin = { kind: 'autowire', source: slot.source, via: need.type || undefined };
  const value = need.type ? serviceFor(site, slot, need) : valueWithoutType(site, slot);
  return value === undefined ? undefined : { value, origin };
}

/** Whether `wireByType` would fail on a parameter that asks for a class. */
export function lacksService(site: Site, parameter: ParameterInfo): boolean {
  const need = needOf(site, parameter);
  return !isOptional(parameter) && site.providers.find(need) === undefined && !mayBeExternal(site, need);
}

function isOptional(parameter: ParameterInfo): boolean {
  return parameter.default !== undefined || allowsNull(parameter.type);
}

function serviceFor(site: Site, slot: Slot, need: Need): Value | undefined {
  const provider = site.providers.find(need);
  if (provider !== undefined) return reference(provider);
  if (mayBeExternal(site, need)) return reference(externalId(need), isOptional(slot) ? 'null' : undefined);
  if (isOptional(slot)) return slot.default ? undefined : null;
  return fail(site, slot, explainMissing(site, need));
}

function valueWithoutType(site: Site, slot: Slot): Value | undefined {
  if (slot.default) return undefined;
  const unread = slot.attributes.find(
    (attribute) => attribute.class.includes('\\') && !site.classes.find(attribute.class),
  );
  if (unread && !site.settings.isWhole) return unknownValue(`The attribute ${unread.class} cannot be read.`);
  return fail(site, slot, {
    reason: slot.type ? `has the type ${formatType(slot.type)}, which names no service` : 'has no type',
    hint:
      bindingOutOfScope(site.builder, site.definition, slot.name) ??
      `Set $${slot.name} under "arguments" or "bind", or ${byMarker(site, slot)}.`,
  });
}

function byMarker({ settings }: Site, { type }: Slot): string {
  if (!settings.dialect.namesClassesByModule) return 'give it an Autowire attribute';
  if (isBuiltin(type, 'array') && !type?.isKeyed) return "for tagged services, type it as AutowireArray<T, 'tag'>";
  return `type it as Autowire<${type ? formatType(type) : 'T'}, …>`;
}
