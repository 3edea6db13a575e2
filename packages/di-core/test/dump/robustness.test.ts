import fc from 'fast-check';
import { expect, test } from 'vitest';
import { graphSchema } from '../../src/graph/schema.ts';
import { BUNDLE, compileWhole, DUMP, dumpOf, dumpXml, openDump } from '../support/dumps.ts';
import { mutationsOf } from '../support/mutate.ts';
import { compileFiles, nodeOf } from '../support/projects.ts';

const APP = {
  'config/services.yaml': `parameters: {list: [1, é]}
services:
  own: {class: Own, decorates: cache, decoration_priority: 3, arguments: ['@.inner', '%list%']}
  __proto__: {class: A, public: true, arguments: ['@cache', !tagged_iterator rule], calls: [[m, ['@mailer']]]}`,
};
const BUNDLED = `services:
  mailer: {class: Smtp, tags: [{name: rule, priority: 1}]}
  cache: '@mailer'
  retry: {class: Retry, decorates: mailer, arguments: ['@.inner']}
  123: {class: Log, decorates: retry, arguments: ['@.inner']}`;
const XML = dumpOf(compileWhole(APP, BUNDLED));
const inApp = (xml) => compileFiles({ ...APP, [`${BUNDLE}/services.yaml`]: BUNDLED, [DUMP]: xml });

function expectWhole(graph): void {
  expect(graphSchema.safeParse(graph).error).toBeUndefined();
  const ids = new Set(graph.nodes.map(({ id }) => id));
  expect(ids.size).toBe(graph.nodes.length);
  const named = [
    ...graph.edges.flatMap(({ from, to }) => [from, to]),
    ...graph.chains.flatMap(({ layers }) => layers.map((it) => it.service)),
  ];
  expect(named.filter((id) => !ids.has(id))).toEqual([]);
}

test.each([
  ['a byte-order mark', `\ufeff${XML}`],
  ['CRLF', XML.replaceAll('\n', '\r\n')],
  ['UTF-16', Buffer.from(`\ufeff${XML}`, 'utf16le')],
  ['Latin-1', Buffer.from(XML, 'latin1')],
])('a dump with %s gives the same graph', (_, content) => {
  const { project, ...graph } = inApp(content);
  expect({ ...inApp(XML), project }).toEqual({ ...graph, project });
  expect(project.dump.status).toBe('fresh');
});

test('a dump that ends anywhere gets one error, on its last line', () => {
  for (let end = 0; end < XML.trimEnd().length; end += 37) {
    const text = XML.slice(0, end);
    const lastLine = text.trimEnd().split('\n').length;
    expect(openDump(text).diagnostics).toMatchObject([
      { severity: 'error', message: expect.stringContaining('cut off'), source: { line: lastLine } },
    ]);
  }
});

test('a dump with text moved about always gives a graph', () => {
  const property = fc.property(
    mutationsOf(XML, ['<', '>', '"', '&', '%', '</service>', '<service/>', ' alias=""']),
    (xml) => {
      for (const graph of [openDump(xml), inApp(xml)]) expectWhole(graph);
    },
  );
  fc.assert(property, { seed: 5, numRuns: 60 });
});

test('a well-formed dump with its ids mixed up always gives a graph', () => {
  const ids = [...XML.matchAll(/(?<= (?:id|alias|inner)=")[^"]+/g)].map(([id]) => id);
  const swaps = fc.array(fc.tuple(fc.nat(ids.length - 1), fc.constantFrom(...ids)), { minLength: 1, maxLength: 4 });
  const property = fc.property(swaps, (list) => {
    const replacements = new Map(list);
    let at = 0;
    const xml = XML.replace(/(?<= (?:id|alias|inner)=")[^"]+/g, (id) => replacements.get(at++) ?? id);
    for (const graph of [openDump(xml), inApp(xml)]) expectWhole(graph);
  });
  fc.assert(property, { seed: 5, numRuns: 200 });
});

test('10,000 decorators in a row make one chain', { tags: ['load'] }, () => {
  const layers = Array.from(
    { length: 10_000 },
    (_, at) => `<service id="d${at}"/><service id="d${at}.inner" alias="d${at + 1}"/>`,
  );
  const graph = openDump(dumpXml(`${layers.join('')}<service id="d10000"/><service id="entry" alias="d0"/>`));
  expect(graph.chains.map(({ layers }) => layers.length)).toEqual([10_001]);
  expect(nodeOf(graph, 'd9999').decorates.id).toBe('entry');
});
