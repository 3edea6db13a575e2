import { findAttributes } from '../../../classes/attributes.ts';
import type { StaticItem } from '../../../classes/class-info.ts';
import { isStatic } from '../../../classes/static-value.ts';
import { allowsNull, serviceType } from '../../../classes/type-names.ts';
import { hasTag } from '../../../model/definition.ts';
import type { Origin } from '../../../model/origin.ts';
import { ParameterResolver } from '../../../model/parameter-resolver.ts';
import { isKind, unknownValue, type Value } from '../../../model/value.ts';
import { replaceValues } from '../../../model/walk.ts';
import type { Compilation } from '../../compilation.ts';
import { isBuilt } from '../../reachable.ts';
import { objectValue } from '../../wiring/attribute-values.ts';
import { type Entry, entriesOf, locatorOf, subscribedEntry } from '../../wiring/locator-entries.ts';
import { classOf } from '../../wiring/service-class.ts';
import { type Site, sitesOf } from '../../wiring/site.ts';

const TAG = 'container.service_subscriber';
const LIST_METHOD = 'getSubscribedServices';
const LOCATOR_TYPES = [
  'Psr\\Container\\ContainerInterface',
  'Symfony\\Contracts\\Service\\ServiceProviderInterface',
  'Symfony\\Contracts\\Service\\ServiceCollectionInterface',
];

/** Wherever a service subscriber asks for a container, it gets a locator of the services that it lists. */
export function registerServiceSubscribers(compilation: Compilation): void {
  for (const site of sitesOf(compilation, (definition) => hasTag(definition, TAG) && isBuilt(definition))) {
    const { definition, classes } = site;
    const info = classOf(site, definition);
    if (!info) continue;
    const source = classes.method(info.name, LIST_METHOD)?.source ?? info.source;
    const origin: Origin = { kind: 'autowire', source, via: `${LIST_METHOD}()` };
    const value = subscribedLocator(site, info.name);
    site.builder.usedBindings.add(origin);
    definition.bindings = [...LOCATOR_TYPES.map((key) => ({ key, value, origin })), ...definition.bindings];
    replaceValues(definition, (part) => (isKind(part, 'reference') && LOCATOR_TYPES.includes(part.id) ? value : part));
    // The setter that takes the locator is usually in a base class or a trait from `vendor/`.
    if (classes.hasAllMembers(info.name)) continue;
    definition.collected = [...(definition.collected ?? []), { key: `${LIST_METHOD}()`, value, origin }];
  }
}

function subscribedLocator(site: Site, className: string): Value {
  const listed = site.classes.reader?.staticResult(className, LIST_METHOD);
  const items: StaticItem[] = isStatic(listed, 'array') ? listed.items : [];
  const entries = [...entriesOf(site, items), ...markedMethods(site, className)];
  if (entries.length === 0 && !isStatic(listed, 'array')) {
    return unknownValue(`${className}::${LIST_METHOD}() cannot be evaluated.`);
  }
  const locator = locatorOf(site, entries, (instance) => objectValue(site, instance), mappedIds(site));
  return new ParameterResolver((name) => site.builder.parameters.get(name)).resolve(locator);
}

/** Symfony's subscriber traits list each method that has `#[SubscribedService]`, by its return type. */
function markedMethods({ classes }: Site, className: string): Entry[] {
  return [...classes.methods(className)].flatMap((method) => {
    const [attribute] = findAttributes(classes, method, ['SubscribedService']);
    const type = method.returnType && (allowsNull(method.returnType) ? '?' : '') + serviceType(method.returnType);
    return (attribute && subscribedEntry(attribute, `${method.owner}::${method.name}`, type)) ?? [];
  });
}

/** The tag may say which service stands behind a key. The first tag for a key wins. */
function mappedIds({ definition }: Site): Map<string, string> {
  const tags = definition.tags.filter(({ name, attributes }) => name === TAG && attributes.id !== undefined);
  return new Map(tags.reverse().map(({ attributes: { key, id } }) => [String(key ?? id), String(id)]));
}
