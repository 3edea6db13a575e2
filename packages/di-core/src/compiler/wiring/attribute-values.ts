import { type Attribute, readAttribute, stringArgument } from '../../classes/attributes.ts';
import type { Instantiation, StaticValue } from '../../classes/class-info.ts';
import { isStatic, oneOrMany, toValue, unknownObject } from '../../classes/static-value.ts';
import { serviceType } from '../../classes/type-names.ts';
import { makeClosureOf } from '../../config/schema/closures.ts';
import { createDefinition } from '../../model/definition.ts';
import { type CollectionValue, isKind, reference, unknownValue, type Value } from '../../model/value.ts';
import { inlineService } from './inline-service.ts';
import { entriesOf, locatorOf } from './locator-entries.ts';
import type { Site, Slot } from './site.ts';

/** What an attribute of the Autowire family injects, with parameters not yet resolved. A nested one has no slot. */
export function attributeValue(site: Site, attribute: Attribute, slot?: Slot): Value {
  if (attribute.opaque) return notEvaluated(attribute);
  switch (attribute.name) {
    case 'Autowire':
      return autowiredValue(site, attribute);
    case 'AutowireDecorated':
    case 'MapDecorated':
      return innerService(site);
    case 'AutowireIterator':
    case 'TaggedIterator':
      return taggedCollection(attribute, 'iterator');
    case 'AutowireLocator':
    case 'TaggedLocator': {
      const services = attribute.arguments.get('services');
      if (!isStatic(services, 'array')) return taggedCollection(attribute, 'locator');
      return locatorOf(site, entriesOf(site, services.items), (instance) => objectValue(site, instance));
    }
    case 'AutowireClassMap':
      return taggedCollection(attribute, 'array');
    case 'AutowireServiceClosure': {
      const id = stringArgument(attribute, 'service');
      return id ? { ...reference(id), as: 'closure' } : notEvaluated(attribute);
    }
    case 'AutowireCallable':
    case 'AutowireMethodOf':
      return callable(site, attribute, slot);
    case 'AutowireInline':
      return inlineService(site, attribute, slot, (instance) => objectValue(site, instance));
    default:
      return notEvaluated(attribute);
  }
}

/** A `new` inside an attribute: another attribute, or one of the container's own value classes. */
export function objectValue(site: Site, instance: Instantiation): Value {
  const attribute = readAttribute(site.classes, instance);
  if (attribute) return attributeValue(site, attribute);
  const first = instance.arguments[0]?.value ?? null;
  const argument = nestedValue(site, first);
  const shortName = /^Symfony\\Component\\.*\\(\w+)$/.exec(instance.class)?.[1];
  if (shortName === 'ServiceClosureArgument' && isKind(argument, 'reference')) return { ...argument, as: 'closure' };
  if (typeof argument !== 'string') return unknownObject(instance);
  if (shortName === 'Reference') return reference(argument);
  if (shortName === 'Expression') return { kind: 'expression', text: argument };
  const isPlainQuery = shortName === 'TaggedIteratorArgument' && instance.arguments.length === 1;
  return isPlainQuery ? { kind: 'iterator', items: [], tagged: { tag: argument } } : unknownObject(instance);
}

function nestedValue(site: Site, value: StaticValue): Value {
  return toValue(value, (instance) => objectValue(site, instance));
}

const SPELLINGS: Record<string, (text: string) => Value> = {
  service: (id) => reference(id),
  expression: (text) => ({ kind: 'expression', text }),
  env: (name) => `%env(${name})%`,
  param: (name) => `%${name}%`,
};

function autowiredValue(site: Site, attribute: Attribute): Value {
  for (const [option, spell] of Object.entries(SPELLINGS)) {
    const text = attribute.arguments.get(option) ?? null;
    if (text !== null) return typeof text === 'string' ? spell(text) : notEvaluated(attribute);
  }
  return writtenValue(site, attribute.arguments.get('value') ?? null);
}

/** YAML's '@' spellings hold for a whole value, but not for the strings inside an array. */
function writtenValue(site: Site, value: StaticValue): Value {
  if (typeof value !== 'string' || !value.startsWith('@')) return nestedValue(site, value);
  if (value.startsWith('@@')) return value.slice(1);
  return value.startsWith('@=') ? { kind: 'expression', text: value.slice(2) } : reference(value.slice(1));
}

/** A service that decorates nothing receives null. */
function innerService({ definition: { decorates } }: Site): Value {
  if (!decorates) return { kind: 'reference', id: '.inner', onInvalid: 'null' };
  return reference(decorates.innerId ?? '.inner', decorates.onInvalid);
}

/** Since 8.1 the two method names may be left out, so that the exclusions come third. */
function withExclusionsThird(attribute: Attribute): Attribute {
  const [third, fourth] = [
    attribute.arguments.get('defaultIndexMethod'),
    attribute.arguments.get('defaultPriorityMethod'),
  ];
  const isExclusion = isStatic(third, 'array') || (typeof third === 'string' && /[\\.]/.test(third));
  if (!isExclusion) return attribute;
  const given = new Map(attribute.arguments).set('exclude', third).set('defaultIndexMethod', null);
  if (fourth !== undefined) given.set('excludeSelf', fourth).set('defaultPriorityMethod', null);
  return { ...attribute, arguments: given };
}

/** An array with a query is a class map. */
function taggedCollection(written: Attribute, kind: CollectionValue['kind']): Value {
  const attribute = withExclusionsThird(written);
  const tag = stringArgument(attribute, 'tag') ?? stringArgument(attribute, 'services');
  if (tag === undefined) return notEvaluated(attribute);
  const exclude = oneOrMany(attribute.arguments.get('exclude')).filter((id) => typeof id === 'string');
  const tagged = {
    tag,
    indexBy: stringArgument(attribute, 'indexAttribute'),
    defaultIndexMethod: stringArgument(attribute, 'defaultIndexMethod'),
    defaultPriorityMethod: stringArgument(attribute, 'defaultPriorityMethod'),
    exclude: exclude.length > 0 ? exclude : undefined,
    excludeSelf: attribute.arguments.get('excludeSelf') === false ? false : undefined,
  };
  return { kind, items: [], tagged };
}

function callable(site: Site, attribute: Attribute, slot: Slot | undefined): Value {
  const id = stringArgument(attribute, 'service');
  const written = id ? reference(id) : writtenValue(site, attribute.arguments.get('callable') ?? null);
  const named = attribute.name === 'AutowireMethodOf' ? slot?.name : stringArgument(attribute, 'method');
  const [service, method = named ?? '__invoke'] = isKind(written, 'array')
    ? written.items.map((item) => item.value)
    : [written];
  if (service === undefined || service === null) return notEvaluated(attribute);
  const type = stringArgument(attribute, 'lazy') ?? serviceType(slot?.type);
  const adapter = type === '' || type === 'Closure' ? undefined : type;
  if (isKind(service, 'reference') && typeof method === 'string') {
    const lazy = Boolean(attribute.arguments.get('lazy') || adapter) || undefined;
    return { ...service, as: 'callable', method, lazy, adapter };
  }
  const { origin } = attribute;
  const closure = createDefinition(origin.source, { class: { value: adapter ?? 'Closure', origin } });
  makeClosureOf(closure, written, origin);
  return reference(site.builder.addAnonymous(site.id, closure));
}

function notEvaluated({ origin }: Attribute): Value {
  return unknownValue(`The attribute ${origin.via} cannot be evaluated.`);
}
