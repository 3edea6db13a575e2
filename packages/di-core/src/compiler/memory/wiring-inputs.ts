import { typeKey } from '../../classes/ancestry.ts';
// What the passes read in order to wire and check a service. A pass that skips settled services may read no more.
import type { ClassIndex } from '../../classes/class-index.ts';
import type { ParameterInfo } from '../../classes/class-info.ts';
import { allowsNull, serviceType, soleClass } from '../../classes/type-names.ts';
import type { Definition } from '../../model/definition.ts';
import { dependenciesOf } from '../../model/dependencies.ts';
import { type Item, isKind, isList, isScalar, type Value } from '../../model/value.ts';
import { CONTAINER_ID } from '../alias-ends.ts';
import type { Compilation } from '../compilation.ts';
import { isBuilt } from '../reachable.ts';

/** Stands for the declarations of a class and of all that it inherits from. It is equal while none of them changes. */
export type Lineage = readonly unknown[];

/** The service that an id leads to. */
type Resolve = (id: string) => Definition | undefined;

/** `undefined` for a service that its class's constructor does not build. Its class then matters to no other. */
export function lineageOf({ classes }: Compilation, definition: Definition): Lineage | undefined {
  const name = definition.class?.value;
  return name !== undefined && isConstructed(definition) ? classes.lineageOf(name) : undefined;
}

function isConstructed(definition: Definition): boolean {
  return isBuilt(definition) && !definition.factory && !definition.fromCallable;
}

/** Its constructor takes all that it is given, and no fault has been found in it so far. */
export function hasOnlyConstructor(definition: Definition): boolean {
  return isConstructed(definition) && definition.properties.length === 0 && !hasMoreThanValues(definition);
}

/**
 * The ids on which a faultless service's wiring depends, beside its declaration and its lineage. `undefined` where
 * it has a fault, or depends on more: on tags, attributes, other classes or an id that is missing.
 */
export function needsOf(
  { classes }: Compilation,
  declared: Definition,
  wired: Definition,
  resolve: Resolve,
): string[] | undefined {
  const name = wired.class?.value ?? '';
  if (!hasOnlyValues(declared) || !hasOnlyValues(wired) || !classes.isOrdinary(name)) return undefined;
  const lookup = classes.constructorOf(name);
  if (lookup.status !== 'found' || wired.arguments.length > lookup.parameters.length) return undefined;

  const needs = [...dependenciesOf(declared), ...dependenciesOf(wired)].map(({ id }) => id);
  const exists = (id: string): boolean => id === CONTAINER_ID || isConcrete(resolve(id));
  const fits = (parameter: ParameterInfo, at: number): boolean =>
    isEvident(classes, parameter, wired.arguments[at], resolve);
  if (!isList(wired.arguments) || !needs.every(exists) || !lookup.parameters.every(fits)) return undefined;

  // Autowiring asks whether the inner service fits each parameter.
  const innerId = wired.decorates?.innerId;
  if (innerId === undefined) return needs;
  const inner = resolve(innerId);
  const isRead = inner?.class && isConstructed(inner) && classes.ancestry(inner.class.value).unread.length === 0;
  return isRead ? [...needs, innerId] : undefined;
}

function isConcrete(definition: Definition | undefined): boolean {
  return definition !== undefined && !definition.abstract?.value;
}

function hasMoreThanValues({ calls, getters, configurator, collected, deferred, incomplete }: Definition): boolean {
  return calls.length + getters.length > 0 || Boolean(configurator || collected || deferred || incomplete);
}

function hasOnlyValues(definition: Definition): boolean {
  if (hasMoreThanValues(definition)) return false;
  return [...definition.arguments, ...definition.properties].every(({ value }) => isSimple(value));
}

function isSimple(value: Value): boolean {
  if (isScalar(value)) return true;
  if (value.kind === 'reference') return !value.as;
  return value.kind === 'array' && !value.tagged && value.items.every((item) => isSimple(item.value));
}

/** Whether a parameter's argument, and that it fits, follows from the service that it names and from nothing else. */
function isEvident(classes: ClassIndex, { type }: ParameterInfo, item: Item | undefined, resolve: Resolve): boolean {
  if (!item) return serviceType(type) === '';
  const id = isKind(item.value, 'reference') ? item.value.id : undefined;
  if (item.origin?.kind === 'autowire' && id !== serviceType(type)) return false;
  const service = id === undefined ? undefined : resolve(id);
  if (!type || !service?.class || service.factory || service.synthetic?.value) return true;
  const wanted = soleClass(type);
  if (wanted?.kind !== 'class' || (type.kind === 'union' && type.types.length > (allowsNull(type) ? 2 : 1)))
    return false;
  return classes.ancestry(service.class.value).types.has(typeKey(wanted.name));
}
