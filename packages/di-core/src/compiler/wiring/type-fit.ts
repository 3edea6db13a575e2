import type { ClassIndex } from '../../classes/class-index.ts';
import type { TypeInfo } from '../../classes/class-info.ts';
import { isScalar, type Value } from '../../model/value.ts';
import type { AliasEnds } from '../alias-ends.ts';
import type { Compilation } from '../compilation.ts';

const SCALARS = ['int', 'float', 'bool', 'string'];
const BUILT_IN = [...SCALARS, 'null', 'array'];
const ITERATOR = 'Symfony\\Component\\DependencyInjection\\Argument\\RewindableGenerator';
const LOCATOR = 'Symfony\\Component\\DependencyInjection\\ServiceLocator';

/** The types of the objects that the container makes for lazy collections, which need no `vendor/` to be known. */
const COLLECTION_TYPES = new Map([
  [ITERATOR, /^(?:Traversable|IteratorAggregate|Countable|.*\\RewindableGenerator)$/],
  [
    LOCATOR,
    /^(?:Traversable|IteratorAggregate|Countable|Psr\\Container\\ContainerInterface|Symfony\\.*\\Service(?:Locator|\w+Interface))$/,
  ],
]);

/** The built-in type or the class of what a value injects; `undefined` where that is not known. */
export function typeOfValue({ builder }: Compilation, endOf: AliasEnds, value: Value): string | undefined {
  if (typeof value === 'string') return /^%env\([^%]*\)%$/.test(value) ? undefined : 'string';
  if (typeof value === 'number') return Number.isInteger(value) ? 'int' : 'float';
  if (isScalar(value)) return value === null ? 'null' : 'bool';
  if (value.kind === 'enum') return value.name.split('::')[0];
  if (value.kind !== 'reference') return { array: 'array', iterator: ITERATOR, locator: LOCATOR }[value.kind as string];
  if (value.as) return value.as === 'lazy' ? undefined : (value.adapter ?? 'Closure');
  const definition = builder.definitions.get(value.id) ?? builder.definitions.get(endOf(value.id) ?? '');
  // A factory may return a subclass of the class that its service states.
  if (!definition || definition.factory || definition.synthetic?.value || definition.deferred) return undefined;
  const name = definition.class?.value;
  return name?.startsWith('\\') ? name.slice(1) : name;
}

/** Whether a parameter of type `wanted` certainly refuses a value of type `given`. Scalars convert to each other. */
export function refuses(classes: ClassIndex, wanted: TypeInfo, given: string): boolean {
  if ('types' in wanted) {
    const refusing = wanted.types.filter((part) => refuses(classes, part, given)).length;
    return wanted.kind === 'union' ? refusing === wanted.types.length : refusing > 0;
  }
  if (wanted.name === given || wanted.name === 'mixed') return false;
  if (BUILT_IN.includes(given)) return wanted.kind === 'class' || !acceptsBuiltin(wanted.name, given);
  const collection = COLLECTION_TYPES.get(given);
  if (collection) {
    if (wanted.kind === 'class') return !collection.test(wanted.name);
    return !['iterable', 'object', ...(given === LOCATOR ? ['callable'] : [])].includes(wanted.name);
  }
  if (!classes.find(given)) return false;
  if (wanted.kind === 'class') {
    if (classes.isSubtype(given, wanted.name) !== 'no') return false;
    // A type that is not found, or declared under a condition, may be another name made by `class_alias()`.
    const types = [wanted.name, ...classes.ancestry(given).types.values()].map((name) => classes.find(name));
    return types[0] !== undefined && !types.some((info) => info?.conditional);
  }
  if (wanted.name === 'iterable') return classes.isSubtype(given, 'Traversable') === 'no';
  const magic = { callable: '__invoke', string: '__toString' }[wanted.name];
  if (magic === undefined) return wanted.name !== 'object' && wanted.name !== 'static';
  if (given === 'Closure') return wanted.name !== 'callable';
  return classes.find(given)?.source !== undefined && classes.hasAllMembers(given) && !classes.method(given, magic);
}

function acceptsBuiltin(wanted: string, given: string): boolean {
  if (SCALARS.includes(wanted) && SCALARS.includes(given)) return true;
  if (wanted === 'callable') return given === 'string' || given === 'array';
  return wanted === 'iterable' ? given === 'array' : given === 'bool' && (wanted === 'true' || wanted === 'false');
}
