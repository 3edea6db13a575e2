import { type Callable, type Definition, hasTag } from './definition.ts';
import type { Fact, Source } from './origin.ts';
import { type InvalidBehavior, type Item, isCollection, isKind, isScalar, type Value } from './value.ts';
import { itemsOf, visitValue } from './walk.ts';

/** One place where a definition names another service. */
export interface Dependency {
  /** As written. */
  id: string;
  kind: 'argument' | 'call' | 'property' | 'getter' | 'factory' | 'configurator' | 'tagged' | 'locator' | 'expression';
  /** The argument, call, property or method that names it. */
  via: string;
  tag?: string;
  onInvalid?: InvalidBehavior;
  /** The service is fetched at first use, not when its user is built. */
  lazy: boolean;
  /** Its user does not exist until this has been injected. */
  constructs: boolean;
  source?: Source;
}

type Place = Omit<Dependency, 'id' | 'onInvalid'>;

export function dependenciesOf(definition: Definition): Dependency[] {
  const found: Dependency[] = [];
  const { factory, properties, getters, calls, configurator, collected } = definition;
  const isLocator = hasTag(definition, 'container.service_locator');
  if (factory) addCallable(found, factory, 'factory');
  for (const item of definition.arguments) {
    const locates = isLocator && item.key === 0;
    addItem(found, item, locates ? 'locator' : 'argument', argumentLabel(item), true, locates);
  }
  // Most services have nothing more, and several passes ask this of every one.
  if (properties.length + getters.length + calls.length === 0 && !configurator && !collected) return found;
  // A method that returns a clone makes the object, so all that comes before it is part of construction.
  const lastWither = calls.findLastIndex((call) => call.returnsClone);
  for (const item of properties) addItem(found, item, 'property', `$${item.key}`, lastWither >= 0);
  for (const item of getters) addItem(found, item, 'getter', `${item.key}()`, false, true);
  for (const [position, { method, arguments: items }] of calls.entries()) {
    for (const item of items) addItem(found, item, 'call', `${method}(${argumentLabel(item)})`, position <= lastWither);
  }
  if (configurator) addCallable(found, configurator, 'configurator');
  for (const item of collected ?? []) addItem(found, item, 'call', String(item.key), false);
  return found;
}

function addItem(
  found: Dependency[],
  { value, origin }: Item,
  kind: Place['kind'],
  via: string,
  constructs: boolean,
  lazy = false,
): void {
  if (!isScalar(value)) collect(value, { kind, via, tag: undefined, constructs, lazy, source: origin?.source }, found);
}

function addCallable(found: Dependency[], { value, origin }: Fact<Callable>, kind: 'factory' | 'configurator'): void {
  const constructs = kind === 'factory';
  if (value.kind === 'service')
    addItem(found, { key: 0, value: value.service, origin }, kind, `${value.method}()`, constructs);
  if (value.kind === 'expression') addItem(found, { key: 0, value, origin }, kind, kind, constructs);
}

/** What the locators among a definition's values hold, at any depth. */
export function locatorEntriesOf(definition: Definition): Dependency[] {
  const found: Dependency[] = [];
  for (const item of itemsOf(definition)) {
    visitValue(item.value, (value) => {
      if (!isKind(value, 'locator')) return;
      const source = item.origin?.source;
      collect(value, { kind: 'locator', via: argumentLabel(item), constructs: false, lazy: true, source }, found);
    });
  }
  return found;
}

function collect(value: Value, place: Place, found: Dependency[]): void {
  if (isScalar(value)) return;
  if (value.kind === 'reference') {
    const deferred = value.as === 'closure' || value.as === 'lazy' || value.lazy === true;
    const { kind, via, tag, lazy, constructs, source } = place;
    found.push({
      id: value.id,
      kind,
      via,
      tag,
      onInvalid: value.onInvalid,
      lazy: lazy || deferred,
      constructs,
      source,
    });
  } else if (value.kind === 'expression') {
    for (const id of expressionCalls(value.text, 'service')) found.push({ ...place, id, kind: 'expression' });
  } else if (isCollection(value)) {
    const kind = value.tagged ? 'tagged' : value.kind === 'locator' ? 'locator' : place.kind;
    const inside = { ...place, kind, tag: value.tagged?.tag, lazy: place.lazy || value.kind !== 'array' };
    for (const item of value.items) collect(item.value, inside, found);
  }
}

export function argumentLabel({ key, name }: Item): string {
  if (name !== undefined) return `$${name}`;
  return typeof key === 'number' ? `#${key}` : key;
}

/** The literal arguments of `service('id')` or `parameter('name')` in an expression. */
export function expressionCalls(text: string, name: 'service' | 'parameter'): string[] {
  const calls = text.matchAll(/(?<![\w.])(service|parameter)\(\s*(?:'((?:[^'\\]|\\.)*)'|"((?:[^"\\]|\\.)*)")\s*\)/g);
  return [...calls]
    .filter((call) => call[1] === name)
    .map((call) => (call[2] ?? call[3] ?? '').replace(/\\(.)/g, '$1'));
}
