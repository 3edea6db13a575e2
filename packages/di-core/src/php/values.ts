import type { Source } from '../model/origin.ts';
import { arrayKey, type Scalar } from '../model/value.ts';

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

  constructor(reason: string, source?: Source) {
    this.reason = reason;
    this.source = source;
  }

  withPartial(partial: PhpArray): Unknown {
    return Object.assign(new Unknown(this.reason, this.source), { partial });
  }
}

/** An ordered map. Once it can be reached from two places it is never changed again. */
export class PhpArray {
  readonly entries = new Map<Key, PhpValue>();
  /** Where each entry was written, for those that stand in a literal. */
  readonly sources = new Map<Key, Source>();
  #nextIndex = 0;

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

  get size(): number {
    return this.entries.size;
  }

  get isList(): boolean {
    let position = 0;
    for (const key of this.entries.keys()) if (key !== position++) return false;
    return true;
  }

  get(key: Key): PhpValue | undefined {
    return this.entries.get(arrayKey(key));
  }

  values(): PhpValue[] {
    return [...this.entries.values()];
  }

  /** With no key, appends. */
  set(key: Key | undefined, value: PhpValue, source?: Source): this {
    const at = key === undefined ? this.#nextIndex : arrayKey(key);
    if (typeof at === 'number' && at >= this.#nextIndex) this.#nextIndex = at + 1;
    this.entries.set(at, value);
    if (source) this.sources.set(at, source);
    return this;
  }

  delete(key: Key): void {
    this.entries.delete(arrayKey(key));
  }

  /** Adds entries as `...` and `array_merge()` do: integer keys are renumbered. */
  spread(other: PhpArray): this {
    for (const [key, value] of other.entries) {
      this.set(typeof key === 'number' ? undefined : key, value, other.sources.get(key));
    }
    return this;
  }

  copy(): PhpArray {
    const copy = new PhpArray();
    for (const [key, value] of this.entries) copy.set(key, value, this.sources.get(key));
    copy.#nextIndex = this.#nextIndex;
    return copy;
  }
}

/** The evaluated arguments of one call, keyed by position or by name. */
export interface Call {
  /** A method's name as it was written. */
  name?: string;
  arguments: PhpArray;
  source: Source;
}

export class PhpObject {
  readonly className: string;
  readonly properties = new Map<string, PhpValue>();
  /** Calls on it change the result of the evaluation. */
  readonly isMutable: boolean = false;

  constructor(className: string) {
    this.className = className;
  }

  /** `method` is in lower case. Gives `undefined` where the object has no such method. */
  call(_method: string, _call: Call): PhpValue | undefined {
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
    this.properties.set('name', name.slice(this.className.length + 2));
    if (value !== undefined) this.properties.set('value', value);
  }
}

export function known(value: PhpValue): Exclude<PhpValue, Unknown> {
  if (value instanceof Unknown) throw value;
  return value;
}
