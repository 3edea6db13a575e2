import type { AttributeName } from '../../classes/attribute-signatures.ts';
import { type Attribute, findAttributes } from '../../classes/attributes.ts';
import { allowsNull, isBuiltin, serviceType } from '../../classes/type-names.ts';
import { refuseSinceSymfony8 } from '../../config/schema/releases.ts';
import { ParameterResolver, parametersIn } from '../../model/parameter-resolver.ts';
import { isKind, reference, type Value } from '../../model/value.ts';
import { isBefore } from '../../model/version.ts';
import { requireProxy } from '../lazy-proxies.ts';
import { attributeValue } from './attribute-values.ts';
import { readsAttributes } from './service-class.ts';
import { fail, needOf, type Site, type Slot, type Wired } from './site.ts';
import { wireByType } from './wire-by-type.ts';

const INJECTING: readonly AttributeName[] = [
  'Autowire',
  'AutowireCallable',
  'AutowireClassMap',
  'AutowireDecorated',
  'AutowireInline',
  'AutowireIterator',
  'AutowireLocator',
  'AutowireMethodOf',
  'AutowireServiceClosure',
  'Lazy',
  'MapDecorated',
  'TaggedIterator',
  'TaggedLocator',
];

/** The attribute that says what a slot receives. */
export function injectingAttribute(site: Site, slot: Pick<Slot, 'attributes'>): Attribute | undefined {
  if (slot.attributes.length === 0 || !readsAttributes(site.definition)) return undefined;
  return findAttributes(site.classes, slot, INJECTING)[0];
}

/** `undefined` where the slot keeps its default. */
export function wireByAttribute(site: Site, slot: Slot, attribute: Attribute): Wired | undefined {
  const { origin } = attribute;
  refuseRemoved(site, attribute);
  const isLazy = Boolean(attribute.arguments.get('lazy') ?? attribute.name === 'Lazy');
  const written = attribute.name === 'Lazy' ? null : attributeValue(site, attribute, slot);
  if (written === null && !isLazy && attribute.name !== 'Lazy') {
    const hint = 'Give it one of value, service, expression, env and param.';
    return { value: fail(site, slot, { reason: 'has an Autowire attribute that names nothing', hint }), origin };
  }
  const wired = written === null ? wireByType(site, slot) : withParameters(site, slot, fitToSlot(site, slot, written));
  if (!wired) return undefined;
  const { value } = wired;
  if (isLazy && isKind(value, 'reference') && !value.as) checkProxy(site, slot, attribute);
  return {
    ...wired,
    value: isLazy && isKind(value, 'reference') && !value.as ? { ...value, as: 'lazy' } : value,
    origin,
  };
}

function refuseRemoved(site: Site, { name, origin: { source } }: Attribute): void {
  if (!source || (name !== 'TaggedIterator' && name !== 'TaggedLocator')) return;
  refuseSinceSymfony8({ context: site, id: site.id }, source, `#[${name}]`, `#[${name.replace('Tagged', 'Autowire')}]`);
}

/** The proxy is of the slot's own type, unless the attribute names an interface. */
function checkProxy(site: Site, { type }: Slot, attribute: Attribute): void {
  if (type === undefined || typeof attribute.arguments.get('lazy') === 'string') return;
  const { id, definition } = site;
  requireProxy(site, { id, definition, className: serviceType(type), source: attribute.origin.source });
}

function fitToSlot(site: Site, slot: Slot, value: Value): Value {
  const isEnv = typeof value === 'string' && value.includes('%env(');
  if (isEnv && serviceType(slot.type) === 'Closure') return { kind: 'env-closure', text: value };
  if (typeof value === 'string') return isBefore(site.settings.version, 7, 1) ? value : castEnv(slot, value);
  if (!isKind(value, 'reference') || value.as || value.onInvalid) return value;
  // Naming the slot's own type leaves the choice of a named alias to autowiring.
  const provider = value.id === serviceType(slot.type) ? site.providers.find(needOf(site, slot)) : undefined;
  return reference(provider ?? value.id, allowsNull(slot.type) ? 'null' : undefined);
}

/** An environment variable is optional where the default is null, and is cast for a boolean. */
function castEnv({ type, default: fallback }: Slot, text: string): string {
  const name = /^%env\((.*)\)%$/s.exec(text)?.[1];
  if (name === undefined) return text;
  if (fallback?.value === null && !/[(:]default:/.test(text)) return `%env(default::${name})%`;
  const isBoolean = isBuiltin(type, 'bool') || (type?.kind === 'union' && type.types.every(isBoolOrNull));
  return isBoolean && !name.startsWith('bool:') ? `%env(bool:${name})%` : text;
}

function isBoolOrNull(type: Slot['type']): boolean {
  return isBuiltin(type, 'bool') || isBuiltin(type, 'null');
}

/** Attributes are read after the parameter pass, so their placeholders are resolved here. */
function withParameters(site: Site, slot: Slot, written: Value): Wired | undefined {
  const parameters = parametersIn(written);
  if (parameters.length === 0) return { value: written };
  let missing: string | undefined;
  const value = new ParameterResolver(
    (name) => site.builder.parameters.get(name),
    (problem) => {
      if (problem.kind === 'missing') missing ??= problem.name;
    },
  ).resolve(written);
  if (missing !== undefined && site.settings.isWhole) {
    if (slot.default) return undefined;
    fail(site, slot, {
      reason: `needs the parameter "${missing}", which does not exist`,
      hint: 'Declare it under "parameters".',
    });
  }
  return { value, parameters, written: typeof written === 'string' && written !== value ? written : undefined };
}
