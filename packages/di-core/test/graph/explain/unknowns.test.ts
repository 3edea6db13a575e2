import { expect, test } from 'vitest';
import {
  bypassAdvice,
  explainAccess,
  explainChain,
  explainService,
  phraseText,
} from '../../../src/graph/explain/index.ts';
import { diffCaveats, diffGraphs, GraphIndex, parameterUses } from '../../../src/graph/index.ts';
import { DUMP, dumpXml } from '../../support/dumps.ts';
import { indexOf } from '../../support/index-of.ts';
import { compileFiles } from '../../support/projects.ts';

const verdict = (index: GraphIndex, id: string) =>
  `${explainAccess(index, id).works} ${explainAccess(index, id).status}`;

test('get() does not work for a public service that cannot be built, nor for its users', () => {
  const config = `services:
    _defaults: { public: true }
    mailer: { class: Mailer }
    typo: { class: A, arguments: ['@mailre'] }
    user: { class: B, arguments: ['@typo'] }
    later: { class: C, arguments: [!service_closure '@typo'] }`;
  const ids = ['mailer', 'typo', 'user', 'later'];
  const [strict, partial] = [true, false].map((strict) => ids.map((id) => verdict(indexOf(config, { strict }), id)));
  expect(strict).toEqual(['yes public', 'no broken', 'no broken', 'yes public']);
  expect(partial).toEqual(['yes public', 'unknown in doubt', 'unknown in doubt', 'yes public']);
});

test('a decorated id from outside the input has no known visibility or history', () => {
  const index = indexOf("services: { log: { class: Log, decorates: mailer, arguments: ['@.inner'] } }", {
    strict: false,
  });
  expect(verdict(index, 'mailer')).toBe('unknown external');
  expect(phraseText(explainService(index, 'mailer')[0].text)).toContain('What it decorates is not in this input');
});

test('a decorator of another alias bypasses nothing, and no advice closes a cycle', () => {
  const index = indexOf(`services:
    base: { class: Base }
    one: '@base'
    two: '@base'
    one.log: { class: Log, decorates: one, arguments: ['@.inner', '@helper'] }
    two.log: { class: Log, decorates: two, arguments: ['@.inner'] }
    helper: { class: Helper, arguments: ['@base'] }
    report: { class: Report, arguments: ['@base'] }`);
  expect(explainChain(index, 'one').layers[1].callers.map(({ id }) => id)).toEqual(['helper', 'report']);
  expect(phraseText(bypassAdvice(index, 'one', ['report']))).toMatch(/inject one\.$/);
  expect(phraseText(bypassAdvice(index, 'one', ['helper']))).toMatch(/^The chain itself needs helper/);
});

test('a decorator that asks for itself has a cycle, and is not said to drop its inner service', () => {
  const index = indexOf(
    "services: { a: { class: A, public: true }, b: { class: B, decorates: a, arguments: ['@a'] } }",
  );
  expect(explainChain(index, 'a').layers[0].inner).toBe('unknown');
});

test('an autowired service without its class says that its needs are unknown', () => {
  const index = indexOf('services: { a: { class: Vendor\\A, autowire: true } }', { strict: false });
  expect(explainService(index, 'a').map(({ topic }) => topic)).toEqual(['unknown-wiring']);
});

test("a tie between a bundle's files says that their order is assumed, and one within a file does not", () => {
  const layer = (id: string) => `  ${id}: { class: X, decorates: base, arguments: ['@.inner'] }\n`;
  const reasonIn = (files) => phraseText(explainChain(new GraphIndex(compileFiles(files)), 'base').ties[0].reason);
  expect(reasonIn({ 'a.yaml': `services:\n${layer('a')}`, 'b.yaml': `services:\n${layer('b')}` })).toContain(
    'This assumes',
  );
  expect(reasonIn({ 'a.yaml': `services:\n${layer('a')}${layer('b')}` })).not.toContain('This assumes');
});

test('a parameter from outside the input is listed with its users', () => {
  const uses = parameterUses(indexOf("services: { a: { class: A, arguments: ['%formats%'] } }", { strict: false }));
  expect(uses.get('formats')).toMatchObject({ parameter: { value: { kind: 'unknown' } }, users: [{ id: 'a' }] });
});

test('a diff says when only one side has a dump', () => {
  const sources = { 'config/services.yaml': 'services:' };
  const [bare, dumped] = [compileFiles(sources), compileFiles({ ...sources, [DUMP]: dumpXml('') })];
  expect(diffCaveats(diffGraphs(bare, dumped))).toEqual([expect.stringContaining('Only one side has a debug dump')]);
  expect(diffCaveats(diffGraphs(dumped, dumped))).toEqual([]);
});

test('a diff says when a part of either side was not read', () => {
  const whole = compileFiles({ 'config/services.yaml': 'services:' });
  const partial = { ...whole, gaps: [{ kind: 'not-installed', subject: 'Acme\\KitBundle' }] };
  expect(diffCaveats(diffGraphs(whole, partial))).toEqual([expect.stringContaining('there may be more changes')]);
  expect(diffCaveats(diffGraphs(whole, whole))).toEqual([]);
});
