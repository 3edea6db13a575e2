import { expect, it } from 'vitest';
import { mapScene } from '../../../src/graph/views/map/map-scene.ts';
import { indexOf, inputOf, lines } from '../../support/lens-input.ts';

const index = indexOf(`
services:
${lines(60, (at) => `  App\\Shop\\Step${at}: { arguments: ['@mailer'], public: ${at < 30} }`)}
  App\\Mail\\Smtp: { public: true }
  App\\Mail\\Spool: ~
  mailer: '@App\\Mail\\Smtp'
`);
const sceneOf = (hash: string) => mapScene(inputOf(index, hash)) ?? expect.unreachable();
const cards = (hash: string) => sceneOf(hash).nodes.map(({ label, badge }) => `${label} ${badge ?? ''}`.trim());

it('draws groups with their counts, and weighs an edge by the references behind it', () => {
  expect(cards('')).toEqual(['Shop 60', 'Mail 3']);
  expect(sceneOf('').edges).toMatchObject([{ from: '\nApp\\Shop', to: '\nApp\\Mail', weight: 60 }]);
});

it('counts only what passes the filters, and says how much does not', () => {
  expect(cards('visibility=public')).toEqual(['Shop 30', 'Mail 1']);
  expect(sceneOf('visibility=public').hidden?.[0]).toMatchObject({ count: 32, reason: 'hidden by filters' });
});

it('opens a large group a page at a time', () => {
  expect(cards('open=App\\Shop')).toContain('+35 more');
  expect(cards('open=App\\Shop&open=App\\Shop%2B1')).toContain('+10 more');
});

it('opens the way to the selected service, even past the fold', () => {
  expect(cards('select=App\\Shop\\Step59')).toEqual(expect.arrayContaining(['Step59', '+34 more']));
});

it('drops the groups where the filters leave only a few services', () => {
  expect(cards('text=App\\Mail').sort()).toEqual(['Smtp', 'Spool']);
});
