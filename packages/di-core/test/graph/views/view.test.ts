import fc from 'fast-check';
import { expect, it } from 'vitest';
import { formatView, parseView, patchView } from '../../../src/graph/views/view.ts';

it('reads the view from a hash', () => {
  const view = parseView('#project=shop&lens=decoration&select=pricing&tag=a&tag=b&tag=a&depth=2&env=');
  expect(view).toMatchObject({ project: 'shop', select: 'pricing', env: undefined, tag: ['a', 'b'], kind: [] });
  expect([...view.extra]).toEqual([['depth', '2']]);
});

it('leaves out of the hash what is back at its default', () => {
  const view = patchView(parseView('select=a&tag=b&depth=2&lens=map'), {
    select: undefined,
    tag: undefined,
    extra: { depth: undefined },
  });
  expect(formatView(view)).toBe('#lens=map');
});

it('carries any id through the URL', () => {
  const id = fc.string({ unit: 'grapheme', minLength: 1 });
  const check = fc.property(id, id, (select, tag) => {
    const view = patchView(parseView(''), { select, tag: [tag], extra: { to: tag } });
    expect(parseView(new URL(formatView(view), 'http://localhost').hash)).toEqual(view);
  });
  fc.assert(check, { seed: 1, examples: [['App\\A $b&c=#%20+', '__proto__']] });
});
