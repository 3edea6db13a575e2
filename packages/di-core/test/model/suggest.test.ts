import { expect, it } from 'vitest';
import { Suggester } from '../../src/model/suggest.ts';

it.each([
  ['app.mailr', 'app.mailer'],
  ['app.mailerr', 'app.mailer'],
  ['xpp.mailer', 'app.mailer'],
  ['app.maielr', 'app.mailer'],
  ['App.Mailer', 'app.mailer'],
  ['app.maile', 'app.mailer'],
  ['app.mail', undefined],
  ['cache.v2', undefined],
  ['app.mailer', undefined],
])('takes %s for a typo of %s', (name, meant) => {
  expect(new Suggester(['app.mailer', 'cache.v1']).typoOf(name)).toBe(meant);
});

it('finds every typo among 10,000 names', () => {
  const word = (number: number) => [...String(number)].map((digit) => 'abcdefghij'[Number(digit)].repeat(2)).join('');
  const names = Array.from({ length: 10_000 }, (_, number) => `App\\Service\\${word(number)}Handler`);
  const suggester = new Suggester(names);
  const some = names.slice(-1000);
  expect(some.map((name) => suggester.typoOf(name.replace('Handler', 'Hadnler')))).toEqual(some);
});
