import type { Source } from '../../model/origin.ts';
import type { Condition } from '../../model/uncertainty.ts';
import { expectArray } from '../../php/conversions.ts';
import { type Key, PhpArray, type PhpObject, type PhpValue, Unknown } from '../../php/values.ts';
import type { Amendment } from '../schema/amend.ts';

/** The `_defaults` and `_instanceof` that were in force when a service was declared. */
export type Section = PhpArray;

/** One entry under `services` as the code has built it so far, under the keys that YAML would use. */
export class Draft {
  source: Source;
  /** Absent for a definition that is not registered: an anonymous one, defaults or a conditional. */
  id: string | undefined;
  section: Section | undefined;
  fields = new PhpArray();
  /** Set where the fields change a service that the builder already has. */
  amendment: Amendment | undefined;
  /** The undecided condition under which it was declared. */
  condition: Condition | undefined;
  isChild = false;
  /** The position that `addArgument()` fills next. */
  nextArgument = 0;
  /** Runs before each change. */
  onChange: (() => void) | undefined;

  constructor(source: Source) {
    this.source = source;
  }

  /** Null takes the key away. */
  set(key: string, value: PhpValue | undefined, source: Source): void {
    this.onChange?.();
    if (value === null || value === undefined) this.fields.delete(key);
    else this.fields.set(key, value instanceof PhpArray ? value.copy() : value, source);
  }

  /** Sets one entry of a list or a map, or with no key appends one. */
  add(list: string, key: Key | undefined, value: PhpValue, source: Source): void {
    this.onChange?.();
    if (this.fields.get(list) === undefined) this.fields.set(list, new PhpArray(), source);
    const entries = this.fields.get(list);
    if (!(entries instanceof Unknown)) expectArray(entries ?? null).set(key, value, source);
  }

  /** Replaces a whole list or map. */
  replace(list: 'arguments' | 'properties' | 'calls' | 'tags', value: PhpValue, source: Source): void {
    this.set(list, value, source);
    this.amendment?.replaces.add(list);
    if (list === 'arguments') this.nextArgument = value instanceof PhpArray ? value.size : 0;
  }

  setArgument(key: Key, value: PhpValue, source: Source): void {
    if (typeof key === 'number') this.nextArgument = Math.max(this.nextArgument, key + 1);
    this.add('arguments', key, value, source);
  }

  /** Takes away the tags of a name, or the calls of a method. */
  remove(list: 'tags' | 'calls', name: string): void {
    this.onChange?.();
    this.amendment?.removes.push({ list, name });
    const entries = this.fields.get(list);
    if (!(entries instanceof PhpArray)) return;
    for (const [key, entry] of entries.entries) {
      const isNamed = entry instanceof PhpArray && (list === 'tags' ? entry.entries.has(name) : entry.get(0) === name);
      if (isNamed) entries.delete(key);
    }
  }

  copy(): Draft {
    if (this.amendment) throw new Unknown('a definition that was changed after it was read is registered again');
    return Object.assign(new Draft(this.source), { fields: this.snapshot(), isChild: this.isChild });
  }

  /** The fields as they are now, safe from later changes. */
  snapshot(): PhpArray {
    const copy = this.fields.copy();
    for (const [key, value] of copy.entries) if (value instanceof PhpArray) copy.set(key, value.copy());
    return copy;
  }
}

/** The draft that an object is a handle on. */
export function draftOf(object: PhpObject): Draft | undefined {
  return 'draft' in object && object.draft instanceof Draft ? object.draft : undefined;
}
