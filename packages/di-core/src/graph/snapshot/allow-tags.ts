import type { Tag } from '../types.ts';
import { origin } from './allow-values.ts';
import { allow, keep } from './policy.ts';

/** An id, a class, an event or a key: no spaces, and none of the signs that a URL, a path or an option has. */
const NAME = /^\\?[\p{L}\p{N}_.][\p{L}\p{N}_.\\:-]*$/u;
/** An id may also be a named alias, or an export of a TypeScript module. */
const ID = /^(?:[\p{L}\p{N}_.\\:-]+(?: \$\w+)?|(?!\.\.)[\w@.][\w./-]*#[\w$.]+)$/u;
const METHOD = /^[\p{L}_$][\p{L}\p{N}_$]*$/u;

/** The attributes that are kept, each where its text has this shape. */
const SHAPES: ReadonlyMap<string, RegExp> = new Map([
  ['priority', /^[+-]?\d+$/],
  ['event', ID],
  ['method', METHOD],
  ['alias', ID],
  ['index', ID],
  ['channel', NAME],
  // A command's aliases follow its name, and a hidden one starts with the bar.
  ['command', /^[\w:.|-]+$/],
  ['bus', ID],
  ['handles', ID],
  ['dispatcher', ID],
  ['id', ID],
  ['inner', ID],
]);

export const KEPT_TAG_ATTRIBUTES: readonly string[] = [...SHAPES.keys()];

export const tag = allow<Tag>({ name: keep, attributes, origin });

/** All other attributes become a single withheld one, since their names are free text too. */
function attributes(all: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(all).map(([name, value]) => {
      const shape = SHAPES.get(name);
      const isKept = shape && [value].flat().every((part) => fits(shape, part));
      return [shape ? name : '…', isKept ? value : { kind: 'withheld' }];
    }),
  );
}

function fits(shape: RegExp, value: unknown): boolean {
  if (typeof value !== 'string') return value === null || typeof value !== 'object';
  return value === '' || (shape.test(value) && !/^[a-z]:\\/i.test(value));
}
