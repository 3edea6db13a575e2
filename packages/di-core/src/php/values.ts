import { LIMITS } from '../model/limits.ts';
import type { Source } from '../model/origin.ts';
import type { Condition } from '../model/uncertainty.ts';
import { arrayKey, type Scalar } from '../model/value.ts';
import { ArrayTooLarge } from './array-too-large.ts';

export type PhpValue = Scalar | PhpArray | PhpObject | Unknown;
export type Key = string | number;

/**
 * What could not be evaluated. It is a value while it is only stored or passed on, and is thrown when something
 * depends on it. The reason names code, never a literal from the project.
 */
export class Unknown {
  readonly reason: string;
  /** Set by the innermost expression that it passes through. */
  source: Source | undefined;
  /** For an array literal of which only some keys are not known: its other entries. */
  partial: PhpArray | undefined;
  /** What it may be or hold. Whatever is done to it may have been done to these. */
  readonly hidden: readonly PhpValue[] | undefined;

  constructor(reason: string, source?: Source, hidden?: readonly PhpValue[]) {
    this.reason = reason;
    this.source = source;
    this.hidden = hidden;
  }

  withPartial(partial: PhpArray): Unknown {
    return Object.assign(new Unknown(this.reason, this.source, this.hidden), { partial });
  }

  /** What is known of a result that depends on this. */
  consequence(): Unknown {
    return this;
  }
}

/** A variable or an array's entry that exists only if a condition holds. */
export class Maybe extends Unknown {
  readonly value: PhpValue;
  readonly condition: Condition;

  constructor(value: PhpValue, condition: Condition) {
    super('it depends on a condition that is not known', condition.source);
    this.value = presumed(value);
    this.condition = condition;
  }

  override consequence(): Unknown {
    return new Unknown(this.reason, this.source, [this.value]);
  }
}

/** A string whose characters are not known. It is at least not null. */
export class SomeText extends Unknown {
  /** Whether its characters pass a test, where that much may be told. */
  passes(_test: (text: string) => boolean): boolean | undefined {
    return undefined;
  }

  override consequence(): Unknown {
    return new Unknown(this.reason, this.source);
  }
}

/** A number of which only a lower bound is known, such as `PHP_VERSION_ID`. */
export class AtLeast extends Unknown {
  readonly minimum: number;

  constructor(reason: string, minimum: number) {
    super(reason);
    this.minimum = minimum;
  }

  override consequence(): Unknown {
    return new Unknown(this.reason, this.source);
  }
}

/** A jump out of the statements that follow. */
export type Exit = { exit: 'return'; value: PhpValue } | { exit: 'break' | 'continue'; levels: number };

/** A variable or a property. References share it. */
export interface Slot {
  /** `undefined` while it is not set. */
  value: PhpValue | undefined;
  /** Nothing else has seen the array in `value`, so it may be changed in place. */
  exclusive?: boolean;
  /** When its function was called or its object made, by the clock of `Suppositions`. */
  born?: number;
}

interface MapOfEntries {
  values: Map<Key, PhpValue>;
  sources: Map<Key, Source>;
}

/** An ordered map. Once it can be reached from two places it is never changed again. */
export class PhpArray {
  /** The position that `current()` reads. */
  cursor = 0;
  /** Why it may have more entries than these. */
  doubt: Unknown | undefined;
  /** Most arrays are the arguments of a call. They stay in lists, which cost far less than maps, until one is needed. */
  readonly #list: PhpValue[] = [];
  readonly #listSources: (Source | undefined)[] = [];
  #map: MapOfEntries | undefined;
  #nextIndex = 0;
  /** Its entries at all depths. Arrays share their parts, so a few steps could build one too large to walk. */
  #extent = 0;

  static list(values: Iterable<PhpValue>): PhpArray {
    const array = new PhpArray();
    for (const value of values) array.set(undefined, value);
    return array;
  }

  static from(entries: Iterable<readonly [Key, PhpValue]>): PhpArray {
    const array = new PhpArray();
    for (const [key, value] of entries) array.set(key, value);
    return array;
  }

  static #extentOf(value: PhpValue | undefined): number {
    if (typeof value !== 'object') return value === undefined ? 0 : 1;
    if (value instanceof PhpArray) return value.#extent + 1;
    return value instanceof Maybe ? PhpArray.#extentOf(value.value) : 1;
  }

  get entries(): ReadonlyMap<Key, PhpValue> {
    return this.#asMap().values;
  }

  get size(): number {
    return this.#map ? this.#map.values.size : this.#list.length;
  }

  get isList(): boolean {
    if (!this.#map) return true;
    let position = 0;
    for (const key of this.entries.keys()) if (key !== position++) return false;
    return true;
  }

  get nextIndex(): number {
    return this.#nextIndex;
  }

  get(key: Key): PhpValue | undefined {
    const at = typeof key === 'number' ? key : arrayKey(key);
    if (this.#map) return this.#map.values.get(at);
    return typeof at === 'number' ? this.#list[at] : undefined;
  }

  /** Where an entry was written, if it stands in a literal. */
  sourceAt(key: Key): Source | undefined {
    if (this.#map) return this.#map.sources.get(key);
    return typeof key === 'number' ? this.#listSources[key] : undefined;
  }

  values(): PhpValue[] {
    return this.#map ? [...this.#map.values.values()] : this.#list.slice();
  }

  forEach(visit: (value: PhpValue, key: Key) => void): void {
    (this.#map?.values ?? this.#list).forEach(visit);
  }

  /** With no key, appends. */
  set(key: Key | undefined, value: PhpValue, source?: Source): this {
    const at = key === undefined ? this.#nextIndex : arrayKey(key);
    const isNext = at === this.#nextIndex;
    if (typeof at === 'number' && at >= this.#nextIndex) this.#nextIndex = at + 1;
    this.#extent += PhpArray.#extentOf(value) - (isNext ? 0 : PhpArray.#extentOf(this.get(at)));
    if (this.#extent > LIMITS.phpArrayEntries) throw new ArrayTooLarge();
    if (isNext && !this.#map) {
      this.#list.push(value);
      this.#listSources.push(source);
    } else {
      const { values, sources } = this.#asMap();
      values.set(at, value);
      if (source) sources.set(at, source);
    }
    return this;
  }

  delete(key: Key): void {
    this.#extent -= PhpArray.#extentOf(this.get(key));
    this.#asMap().values.delete(arrayKey(key));
  }

  /** Adds entries as `...` and `array_merge()` do: integer keys are renumbered. */
  spread(other: PhpArray): this {
    other.forEach((value, key) => {
      this.set(typeof key === 'number' ? undefined : key, value, other.sourceAt(key));
    });
    return this;
  }

  copy(): PhpArray {
    const copy = new PhpArray();
    this.forEach((value, key) => {
      copy.set(key, value, this.sourceAt(key));
    });
    // A list's next index is its length.
    if (copy.#nextIndex !== this.#nextIndex) copy.#asMap();
    copy.#nextIndex = this.#nextIndex;
    copy.doubt = this.doubt;
    return copy;
  }

  #asMap(): MapOfEntries {
    if (this.#map) return this.#map;
    const map: MapOfEntries = { values: new Map(), sources: new Map() };
    this.forEach((value, key) => {
      const source = this.sourceAt(key);
      map.values.set(key, value);
      if (source) map.sources.set(key, source);
    });
    this.#map = map;
    return map;
  }
}

/** The evaluated arguments of one call, keyed by position or by name. */
export interface Call {
  /** A method's name as it was written. */
  name?: string;
  arguments: PhpArray;
  source: Source;
  /** The variable behind an argument, for a parameter that is taken by reference. */
  slotAt?: (key: Key) => Slot | undefined;
  /** The caller's `$this`, which `parent::method()` keeps. */
  self?: PhpObject;
  /** The caller's class, whose private methods come first. */
  scope?: string;
}

export function callWith(source: Source, ...values: PhpValue[]): Call {
  return { arguments: PhpArray.list(values), source };
}

/** Its fields are assigned rather than defined, which Node 20 does many times faster in a class with many children. */
export class PhpObject {
  declare readonly className: string;
  declare readonly properties: Map<string, Slot>;
  /** A property that it lacks is not set, rather than not known. */
  declare hasAllProperties: boolean;
  /** When it was made, by the clock of `Suppositions`. */
  declare born: number;

  constructor(className: string) {
    this.className = className;
    this.properties = new Map();
    this.hasAllProperties = false;
    this.born = 0;
  }

  /** Calls on it change the result of the evaluation. */
  get isMutable(): boolean {
    return false;
  }

  /** `method` is in lower case. Gives `undefined` where the object has no such method. */
  call(_method: string, _call: Call): PhpValue | undefined {
    return undefined;
  }

  property(name: string): PhpValue | undefined {
    return this.properties.get(name)?.value;
  }

  setProperty(name: string, value: PhpValue): this {
    this.properties.set(name, { value, born: this.born });
    return this;
  }

  /** What `foreach` goes through; `undefined` where that is not known. */
  entries(): Iterable<readonly [PhpValue, PhpValue]> | undefined {
    return undefined;
  }

  /** What `==` compares of it, where that is not its properties. */
  contents(): PhpArray | undefined {
    return undefined;
  }

  /** What `clone` gives; `undefined` where that is not known. */
  clone(): PhpValue | undefined {
    return undefined;
  }

  /** A variable has taken hold of the object. With `release`, this lets an object act as its destructor would. */
  retain(): void {}

  release(): void {}
}

/** A `new` that is recorded, not run. */
export class Instance extends PhpObject {
  readonly creation: Call;

  constructor(className: string, creation: Call) {
    super(className);
    this.creation = creation;
  }
}

export class EnumCase extends PhpObject {
  /** 'Class::Case' */
  readonly name: string;

  constructor(name: string, value?: PhpValue) {
    super(name.slice(0, name.indexOf('::')));
    this.name = name;
    this.setProperty('name', name.slice(this.className.length + 2));
    if (value !== undefined) this.setProperty('value', value);
  }
}

export function known(value: PhpValue): Exclude<PhpValue, Unknown> {
  if (value instanceof Unknown) throw value;
  return value;
}

/** A closure that is written here rather than in PHP, such as `strlen(...)`. */
export class NativeClosure extends PhpObject {
  /** The static method that it stands for, as written. */
  readonly name: string | undefined;
  readonly #invoke: (call: Call) => PhpValue;

  constructor(invoke: (call: Call) => PhpValue, name?: string) {
    super('Closure');
    this.name = name;
    this.#invoke = invoke;
  }

  override call(method: string, call: Call): PhpValue | undefined {
    return method === '__invoke' ? this.#invoke(call) : undefined;
  }
}

/** All that a generator function yields. It is run to its end when it is called. */
export class Yielded extends PhpObject {
  readonly #entries: [PhpValue, PhpValue][] = [];
  #nextIndex = 0;

  constructor() {
    super('Generator');
  }

  add(key: PhpValue | undefined, value: PhpValue): void {
    this.#entries.push([key === undefined ? this.#nextIndex++ : key, value]);
  }

  override entries(): [PhpValue, PhpValue][] {
    return this.#entries;
  }
}

/** Code that reads what may not exist takes it to exist. */
export function presumed(value: PhpValue): PhpValue {
  return value instanceof Maybe ? value.value : value;
}

/** Changes a value and keeps the doubt about whether it exists. */
export function mapPresent(value: PhpValue, change: (value: PhpValue) => PhpValue): PhpValue {
  return value instanceof Maybe ? new Maybe(change(value.value), value.condition) : change(value);
}

/** Gives the `Unknown` that the work throws as its result. */
export function tolerating<T>(work: () => T): T | Unknown {
  try {
    return work();
  } catch (error) {
    if (error instanceof Unknown) return error.consequence();
    throw error;
  }
}
