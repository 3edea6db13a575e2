import type { Origin } from './origin.ts';

export type Scalar = string | number | boolean | null;

/** What happens when the service behind a reference does not exist. */
export type InvalidBehavior = 'exception' | 'runtime-exception' | 'null' | 'ignore' | 'ignore-uninitialized';

export interface ReferenceValue {
  kind: 'reference';
  /** As written: alias hops are kept, so that the graph can tell who uses an alias. */
  id: string;
  /** Default: 'exception'. */
  onInvalid?: InvalidBehavior;
  /** Injected as a function that returns the service, as one of its methods, or as a proxy. */
  as?: 'closure' | 'callable' | 'lazy';
  /** The method behind a callable. */
  method?: string;
  /** A callable that builds its service at the first call. */
  lazy?: boolean;
  /** The one-method interface that a callable is adapted to. */
  adapter?: string;
}

/** Asks for the services that carry a tag. */
export interface TagQuery {
  tag: string;
  indexBy?: string;
  defaultIndexMethod?: string;
  defaultPriorityMethod?: string;
  exclude?: string[];
  /** Default: true. */
  excludeSelf?: boolean;
}

/** A PHP array (ordered and keyed), or a lazy collection. With `tagged`, the compiler fills `items`. */
export interface CollectionValue {
  kind: 'array' | 'iterator' | 'locator';
  items: Item[];
  tagged?: TagQuery;
  /** The query has been answered, even if with no items. */
  isFilled?: boolean;
  /** Written as a map, though its keys would fit a list. JavaScript tells `{}` from `[]`; PHP does not. */
  isMap?: boolean;
}

/** Values are replaced, never changed, so definitions may share them. */
export type Value =
  | Scalar
  | ReferenceValue
  | CollectionValue
  | { kind: 'expression'; text: string }
  /** A constant that is not resolved, or not yet. */
  | { kind: 'constant'; name: string }
  | { kind: 'enum'; name: string }
  /** A gap that a compiler pass is meant to fill. */
  | { kind: 'abstract'; text: string }
  /** A function that returns a string with `%env()%` placeholders, resolved at each call. */
  | { kind: 'env-closure'; text: string; fallback?: Scalar }
  /** A JavaScript value handed to the builder in code. */
  | { kind: 'object'; object: unknown }
  /** The reason is fixed wording plus names, never a literal from the project. */
  | { kind: 'unknown'; reason: string };

/** An argument, a property, a getter or an element of a collection. */
export interface Item {
  /** Until the passes have run, an argument's key may also be '$name', a type or 'index_N'. */
  key: string | number;
  value: Value;
  origin?: Origin;
  /** The name of the method parameter that receives this argument, without '$'. */
  name?: string;
  /** The text before its parameters were resolved. */
  written?: string;
  /** The container parameters that `written` names. */
  parameters?: string[];
  /** The inherited item that this one took the place of. */
  overrides?: Item;
}

type Structured = Exclude<Value, Scalar>;

export function isScalar(value: Value): value is Scalar {
  return value === null || typeof value !== 'object';
}

export function isKind<K extends Structured['kind']>(value: Value, kind: K): value is Structured & { kind: K } {
  return !isScalar(value) && value.kind === kind;
}

export function isCollection(value: Value): value is CollectionValue {
  return !isScalar(value) && 'items' in value;
}

export function reference(id: string, onInvalid?: InvalidBehavior): ReferenceValue {
  return onInvalid && onInvalid !== 'exception' ? { kind: 'reference', id, onInvalid } : { kind: 'reference', id };
}

export function listOf(values: readonly Value[]): CollectionValue {
  return { kind: 'array', items: values.map((value, key) => ({ key, value })) };
}

export function unknownValue(reason: string): Value {
  return { kind: 'unknown', reason };
}

/** PHP turns a key such as '10' into the integer 10. */
export function arrayKey(key: string | number): string | number {
  return typeof key === 'string' && /^(?:0|-?[1-9]\d{0,14})$/.test(key) ? Number(key) : key;
}

/** Whether the keys are 0, 1, 2… in order. */
export function isList(items: readonly Item[]): boolean {
  return items.every((item, position) => item.key === position);
}
