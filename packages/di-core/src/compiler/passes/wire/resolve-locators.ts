import { type Definition, hasTag } from '../../../model/definition.ts';
import { type Item, isCollection, isKind, type Value } from '../../../model/value.ts';
import { isSince } from '../../../model/version.ts';
import { mayHoldCollection, replaceValues } from '../../../model/walk.ts';
import type { Compilation } from '../../compilation.ts';
import { TaggedServices } from '../../tagged-services.ts';

const LOCATOR_CLASS = 'Symfony\\Component\\DependencyInjection\\ServiceLocator';

/**
 * Fills tagged locators, and gives a key to each entry of the others. It runs twice: before decoration, so that a
 * locator holds the ids as declared, and after autowiring, for the locators that attributes made.
 */
export function resolveLocators(compilation: Compilation): void {
  const tagged = new TaggedServices(compilation);
  const excludesSelf = isSince(compilation.settings.version, 8, 1);
  const isLocator = (definition: Definition): boolean => hasTag(definition, 'container.service_locator');
  for (const [id, definition] of compilation.builder.where((it) => mayHoldCollection(it) || isLocator(it))) {
    const user = excludesSelf ? id : undefined;
    replaceValues(definition, (value) => {
      if (!isKind(value, 'locator')) return value;
      if (!value.tagged || value.isFilled || value.items.length > 0) return { ...value, items: keyedById(value.items) };
      return { ...value, items: tagged.itemsFor(value.tagged, { keyed: true, user }), isFilled: true };
    });
    if (isLocator(definition)) resolveLocatorService(definition, tagged);
  }
}

/** The first argument of a `container.service_locator` becomes a map of closures. */
function resolveLocatorService(definition: Definition, tagged: TaggedServices): void {
  definition.class ??= {
    value: LOCATOR_CLASS,
    origin: { kind: 'autoconfigure', via: 'container.service_locator', source: definition.source },
  };
  const asClosure = (value: Value): Value => (isKind(value, 'reference') ? { ...value, as: 'closure' } : value);
  definition.arguments = definition.arguments.map((argument) => {
    const { key, value } = argument;
    if (key !== 0 || !isCollection(value)) return argument;
    const members =
      value.kind === 'iterator' && value.tagged ? tagged.itemsFor(value.tagged, { keyed: false }) : value.items;
    const items = keyedById(members).map((item) => ({ ...item, value: asClosure(item.value) }));
    return { ...argument, value: { ...value, kind: 'array', items } };
  });
}

/** A reference without a key gets its id as the key, and moves to the end. */
function keyedById(items: readonly Item[]): Item[] {
  const keyed = new Map(items.map((item) => [item.key, item]));
  let position = 0;
  for (const item of items) {
    if (item.key !== position) continue;
    position++;
    if (!isKind(item.value, 'reference') || item.value.as === 'closure') continue;
    keyed.delete(item.key);
    keyed.set(item.value.id, { ...item, key: item.value.id });
  }
  return [...keyed.values()];
}
