import type { Source } from '../model/origin.ts';
import { expectArray } from './conversions.ts';
import type { Run } from './frame.ts';
import { type Key, PhpArray, type PhpValue, presumed, type Slot, Unknown } from './values.ts';

/** One entry of the array in another slot, as the target of an assignment or a reference. */
export class Element implements Slot {
  readonly array: Slot;
  readonly key: Key;

  constructor(array: Slot, key: Key) {
    this.array = array;
    this.key = key;
  }

  get value(): PhpValue | undefined {
    const array = presumed(this.array.value ?? null);
    if (array instanceof Unknown) return array;
    return array instanceof PhpArray ? array.get(this.key) : undefined;
  }
}

/** With `undefined`, unsets. `source` is where an array's entry is written. */
export function store(slot: Slot, value: PhpValue | undefined, run: Run, source?: Source): void {
  if (!(slot instanceof Element)) {
    run.suppositions.write(slot, value);
    return;
  }
  const { array: holder, key } = slot;
  const before = presumed(holder.value ?? null);
  if (before instanceof Unknown || (value === undefined && slot.value === undefined)) return;
  const mayChange = holder.exclusive && !run.suppositions.conditionSince(holder.born ?? 0);
  const array = mayChange ? expectArray(before) : run.charge(expectArray(before ?? new PhpArray()).copy());
  if (value === undefined) array.delete(key);
  else array.set(key, value, source);
  if (mayChange) return;
  store(holder, array, run);
  holder.exclusive = !(holder instanceof Element);
}

/** The slot's value, which may now be reached from elsewhere. */
export function share(slot: Slot | undefined): PhpValue | undefined {
  if (slot?.exclusive) slot.exclusive = false;
  return slot?.value;
}
