import type { Tag } from '../types.ts';
import { origin } from './allow-values.ts';
import { isAbsolutePath } from './mask.ts';
import { allow, keep } from './policy.ts';

export const KEPT_TAG_ATTRIBUTES: readonly string[] = [
  ...['priority', 'event', 'method', 'alias', 'index', 'channel'],
  ...['command', 'bus', 'handles', 'dispatcher', 'id', 'inner'],
];

export const tag = allow<Tag>({ name: keep, attributes, origin });

/** All other attributes become a single withheld one, since their names are free text too. */
function attributes(all: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(all).map(([name, value]) => {
      const isListed = KEPT_TAG_ATTRIBUTES.includes(name);
      return [isListed ? name : '…', isListed && [value].flat().every(isPlain) ? value : { kind: 'withheld' }];
    }),
  );
}

function isPlain(value: unknown): boolean {
  return typeof value === 'string' ? !isAbsolutePath(value) : value === null || typeof value !== 'object';
}
