import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  countChanges,
  createSnapshot,
  type DiffOptions,
  diffGraphs,
  diffMarkdown,
  readSnapshot,
  shortenField,
  snapshotJson,
  summarizeDiff,
} from '../../src/graph/index.ts';
import { dumpOf, openDump } from '../support/dumps.ts';
import { compileYaml } from '../support/projects.ts';
import { configNaming, example } from './support.ts';

const compile = (services: string) => compileYaml(`services:\n${services.replace(/^\s*/gm, '  ')}`);
const diff = (before: string, after: string, options?: DiffOptions) =>
  diffGraphs(compile(before), compile(after), options);
const decorator = (id: string, priority: number, more = '') =>
  `\n${id}: { class: ${id.toUpperCase()}, decorates: it, decoration_priority: ${priority}, arguments: ['@.inner']${more} }`;
const IT = `it: { class: It, public: true, tags: [t] }
  user: { class: User, public: true, arguments: ['@it', !tagged_iterator t] }`;
const marks = (layers) => layers.map(({ id, change }) => (change ? `${id} ${change}` : id));

describe('chains', () => {
  test('a new order blames the layer whose priority changed, though the original is renamed', () => {
    const result = diff(IT + decorator('a', 1) + decorator('b', 2), IT + decorator('a', 3) + decorator('b', 2));
    expect(result.chains).toMatchObject([{ id: 'it', change: 'reordered' }]);
    expect(marks(result.chains[0].before)).toEqual(['a moved', 'b', 'it']);
    expect(marks(result.chains[0].after)).toEqual(['b', 'a moved', 'it']);
    expect(result.changed).toMatchObject([{ id: 'a', fields: [{ field: 'priority', before: '1', after: '3' }] }]);
    expect(countChanges(result)).toBe(2);
  });

  test('moving a declaration reorders a tie', () => {
    const [a, b, c] = ['a', 'b', 'c'].map((id) => decorator(id, 0));
    const result = diff(IT + a + b + c, IT + b + c + a);
    expect(marks(result.chains[0].after)).toEqual(['a moved', 'c', 'b', 'it']);
    expect(summarizeDiff(result)).toBe('1 chain reordered');
  });

  test('a new priority that keeps the order changes the service alone', () => {
    const result = diff(IT + decorator('a', 1) + decorator('b', 5), IT + decorator('a', 2) + decorator('b', 5));
    expect(summarizeDiff(result)).toBe('1 changed');
  });

  test('a first decorator changes neither the original, nor its tags, nor its users', () => {
    const result = diff(IT, IT + decorator('a', 0));
    expect(result.chains).toMatchObject([{ change: 'added', before: [{ id: 'it', original: true }] }]);
    expect(summarizeDiff(result)).toBe('1 chain with other layers, 1 added');
  });

  test('a stack is compared by its classes', () => {
    const result = diff('s: { stack: [{ A: ~ }, { B: ~ }, { C: ~ }] }', 's: { stack: [{ B: ~ }, { A: ~ }, { C: ~ }] }');
    expect(result.chains[0].after.map(({ id }) => id)).toEqual(['B in s', 'A in s', 'C in s']);
    expect(summarizeDiff(result)).toBe('1 chain reordered');
  });

  test('in dumps, whose references name the outermost layer, a new one changes no user', () => {
    const dumped = (services: string) => openDump(dumpOf(compile(services)));
    const plain = IT.replace(', tags: [t]', '');
    const result = diffGraphs(dumped(plain + decorator('a', 1)), dumped(plain + decorator('a', 1) + decorator('b', 0)));
    expect(summarizeDiff(result)).toBe('1 chain with other layers, 1 added');
  });

  test('a chain is reordered exactly when its common layers run in another order', () => {
    const chain = fc.shuffledSubarray(['a', 'b', 'c', 'd', 'e'], { minLength: 1 });
    const property = fc.property(chain, chain, (before, after) => {
      const [was, is] = [before, after].map((ids) => IT + ids.map((id, place) => decorator(id, place)).join(''));
      const [found] = diff(was, is).chains;
      const common = (ids: string[], others: string[]) => String(ids.filter((id) => others.includes(id)));
      expect(found?.change === 'reordered').toBe(common(before, after) !== common(after, before));
      expect(found === undefined).toBe(String(before) === String(after));
      const stayed = (layers = []) => layers.filter(({ change }) => !change).map(({ id }) => id);
      expect(stayed(found?.before)).toEqual(stayed(found?.after));
    });
    fc.assert(property, { seed: 3, numRuns: 80 });
  });
});

describe('services', () => {
  test('each kind of change has its list', () => {
    const shared = 'p: { abstract: true }\nq: { abstract: true }\nx: { class: X }\n';
    const result = diff(
      `${shared}name: '@x'\nopen: { class: O }\nchild: { class: C, parent: p }\nold: { class: Old }\nc: { class: C }`,
      `${shared}name: '@open'\nopen: { class: O, public: true }\nchild: { class: C, parent: q }\nnew: '@x'\nc: { class: C, lazy: true, arguments: ['@x'] }`,
    );
    expect(result).toMatchObject({
      added: [{ id: 'new', kind: 'alias', is: 'x' }],
      removed: [{ id: 'old', is: 'Old' }],
      aliases: [{ id: 'name', fields: [{ before: 'x', after: 'open' }] }],
      visibility: [{ id: 'open', fields: [{ before: 'private', after: 'public' }] }],
      parents: [{ id: 'child', fields: [{ before: 'p', after: 'q' }] }],
      changed: [
        {
          id: 'c',
          fields: [
            { field: 'lazy', after: 'true' },
            { field: 'argument #0', after: '@x' },
          ],
        },
      ],
    });
  });

  test("a decorated service's visibility is that of its id", () => {
    const result = diff(IT + decorator('a', 0), IT.replace('public: true', 'public: false') + decorator('a', 0));
    expect(result.visibility).toMatchObject([{ id: 'it', fields: [{ before: 'public', after: 'private' }] }]);
  });

  test('a change inside an anonymous service is one of its holder', () => {
    const holder = (flag: boolean) => `a: { class: A, arguments: [!service { class: X, arguments: [${flag}] }] }`;
    expect(diff(holder(true), holder(false)).changed).toMatchObject([
      { id: 'a', fields: [{ before: 'new X(true)', after: 'new X(false)' }] },
    ]);
  });

  test('calls in another order, and another parameter, are changes', () => {
    const service = (calls: string, name: string) =>
      compileYaml(
        `parameters: { a: 1, b: 2 }\nservices: { it: { class: It, calls: ${calls}, arguments: ['%${name}%'] } }`,
      );
    expect(diffGraphs(service('[[x], [y]]', 'a'), service('[[y], [x]]', 'b')).changed[0].fields).toEqual([
      { field: 'argument #0', before: '%a%', after: '%b%' },
      { field: 'order of calls', before: 'x, y', after: 'y, x' },
    ]);
  });
});

describe('no change', () => {
  test.each([
    [
      'moved lines',
      'a: { class: A, tags: [x, y] }\nb: { class: B }',
      '\n# Moved\nb: { class: B }\na: { tags: [y, x], class: A }',
    ],
    ['a renamed inner id', IT + decorator('a', 0), IT + decorator('a', 0, ', decoration_inner_name: other')],
    [
      'renumbered anonymous services',
      'a: { class: A, properties: { x: !service { class: X }, y: !service { class: Y } } }',
      'a: { class: A, properties: { y: !service { class: Y }, x: !service { class: X } } }',
    ],
    [
      'withheld values',
      'a: { class: A, arguments: [one, [1], { k: v }], tags: [{ name: t, dsn: one }] }',
      'a: { class: A, arguments: [2, [1, 2], { l: w }], tags: [{ name: t, url: two }] }',
    ],
  ])('%s', (_, before, after) => {
    expect(summarizeDiff(diff(before, after))).toBe('No changes');
  });

  test('the hashes in the ids that Symfony generates', () => {
    const dumped = (hash: string) =>
      openDump(
        dumpOf(
          compile(
            `x: { class: X }\n.service_locator.${hash}: { class: L, arguments: [{ x: '@x' }] }\na: { class: A, arguments: ['@.service_locator.${hash}'] }`,
          ),
        ),
      );
    expect(summarizeDiff(diffGraphs(dumped('aB3_x9Q'), dumped('Zz.81kk')))).toBe('No changes');
  });

  test('a project and its snapshot, whole or in part, also with values asked for', () => {
    const shop = example('shop');
    for (const only of [undefined, ['pricing'], ['App\\Checkout\\Cart', 'mailer']]) {
      const opened = readSnapshot(snapshotJson(createSnapshot(shop, { only })));
      const result = diffGraphs(opened, shop, { withValues: true });
      expect([summarizeDiff(result), result.values]).toEqual(['No changes', 'withheld']);
    }
  });
});

test('with values, literals are compared', () => {
  const result = diff('a: { class: A, arguments: [one] }', 'a: { class: A, arguments: [two] }', { withValues: true });
  expect(result.changed[0].fields).toEqual([{ field: 'argument #0', before: "'one'", after: "'two'" }]);
});

test('a long list is cut down to where it differs', () => {
  const list = (middle: string) => `[${'@before, '.repeat(20)}${middle}${', @after'.repeat(20)}]`;
  expect(shortenField({ field: 'f', before: list('@a'), after: list('@b') })).toEqual({
    field: 'f',
    before: '…@before, @a, @after…',
    after: '…@before, @b, @after…',
  });
});

describe('Markdown', () => {
  test('sets a chain before beside after', () => {
    const markdown = diffMarkdown(
      diff(IT + decorator('a', 1) + decorator('b', 2), IT + decorator('a', 3) + decorator('b', 2)),
    );
    expect(markdown).toContain('| 1 | `a` (1) **moved** | `b` (2) |\n| 2 | `b` (2) | `a` (3) **moved** |');
  });

  test('fits in a comment, and says what it leaves out', () => {
    const many = compileYaml(configNaming(Array.from({ length: 900 }, (_, n) => `service.${'x'.repeat(40)}.${n}`)));
    const markdown = diffMarkdown(diffGraphs(compile(''), many));
    expect(markdown.length).toBeLessThan(65_536);
    expect(markdown).toMatch(/### Added \(3600\)[\s\S]*… and \d+ more/);
  });
});
