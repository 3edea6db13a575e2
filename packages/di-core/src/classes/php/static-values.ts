import { LIMITS } from '../../model/limits.ts';
import { toKey } from '../../php/conversions.ts';
import type { Run } from '../../php/frame.ts';
import { LimitExceeded } from '../../php/frame.ts';
import { type Call, EnumCase, Instance, PhpArray, type PhpValue, Unknown, Yielded } from '../../php/values.ts';
import type { Instantiation, StaticItem, StaticValue } from '../class-info.ts';

/**
 * `run` pays for the size: arrays that share their parts grow when they are written out.
 * With `detailed`, entries keep their places, and an array that is partly known keeps that part.
 */
export function toStaticValue(value: PhpValue, run: Run, detailed = false, depth = 0): StaticValue {
  run.spend(1);
  if (depth > LIMITS.nesting) throw new LimitExceeded(`it nests more than ${LIMITS.nesting} arrays`);
  if (value === null || typeof value !== 'object') return value;
  const itemsOf = (array: PhpArray): StaticItem[] =>
    [...array.entries].map(([key, entry]) => {
      const item = { key, value: toStaticValue(entry, run, detailed, depth + 1) };
      return detailed ? { ...item, source: array.sourceAt(key) } : item;
    });
  if (value instanceof Unknown) {
    const { reason, partial } = value;
    return detailed && partial ? { kind: 'unknown', reason, partial: itemsOf(partial) } : { kind: 'unknown', reason };
  }
  if (value instanceof PhpArray) return { kind: 'array', items: itemsOf(value) };
  if (value instanceof Yielded) {
    const items = value.entries().flatMap(([key, item]) => itemsOf(new PhpArray().set(toKey(key), item)));
    return { kind: 'array', items };
  }
  if (value instanceof Instance) {
    const { arguments: given, source } = value.creation;
    return { kind: 'new', instance: { class: value.className, arguments: itemsOf(given), source } };
  }
  if (!(value instanceof EnumCase)) return { kind: 'unknown', reason: 'a closure is not evaluated' };
  const backing = value.property('value');
  const { name } = value;
  return typeof backing === 'string' || typeof backing === 'number'
    ? { kind: 'enum', name, backing }
    : { kind: 'enum', name };
}

export function fromStaticValue(value: StaticValue): PhpValue {
  if (value === null || typeof value !== 'object') return value;
  switch (value.kind) {
    case 'array':
      return PhpArray.from(value.items.map((item) => [item.key, fromStaticValue(item.value)]));
    case 'enum':
      return new EnumCase(value.name, value.backing);
    case 'new':
      return new Instance(value.instance.class, creationOf(value.instance));
    case 'unknown':
      return new Unknown(value.reason);
  }
}

export function creationOf({ arguments: items, source }: Instantiation): Call {
  return { arguments: PhpArray.from(items.map(({ key, value }) => [key, fromStaticValue(value)])), source };
}
