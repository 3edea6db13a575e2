import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  createSnapshot,
  diffGraphs,
  diffMarkdown,
  explainAccess,
  explainChain,
  explainService,
  type Graph,
  GraphIndex,
  pictureOf,
  pictureSvg,
  placePicture,
  readSnapshot,
  SnapshotError,
  snapshotHtml,
  snapshotJson,
} from '../../src/graph/index.ts';
import { findProjects } from '../../src/projects/index.ts';
import { mutationsOf } from '../support/mutate.ts';
import { compileYaml, withFolder } from '../support/projects.ts';
import { PAGE } from './support.ts';

const graph = compileYaml(`
  parameters: { p: [a] }
  services:
    base: { abstract: true, calls: [[set, ['%p%']]] }
    a: { class: A, parent: base, public: true, tags: [{ name: t, priority: 1 }] }
    b: { class: B, decorates: a, arguments: ['@.inner', !service { class: C }] }
    c: { class: C, arguments: [!tagged_iterator t, '@gone'], public: true }
    d: '@a'`);
const snapshot = createSnapshot(graph, { title: 'é' });
const [json, html] = [snapshotJson(snapshot), snapshotHtml(snapshot, PAGE)];

test.each([
  ['an empty file', '', /the file is empty/],
  ['other text', 'services: ~', /neither JSON nor HTML/],
  ['other JSON', '{"name": "acme/app"}', /no "format" field/],
  ['a list', '[1]', /no "format" field/],
  ['another format', '{"format": "x\\u001b"}', /its format is "x\\x1b"/],
  ['another page', '<html><body>Hi</body></html>', /holds no snapshot data/],
  ['a newer version', json.replace('"version": 1', '"version": 2'), /version 2.*Upgrade/],
  ['a merge conflict', json.replace('  "view"', '<<<<<<< HEAD\n  "view"'), /merge-conflict marker on line 5/],
  ['bad JSON', json.replace('"view":', '"view"'), /not valid JSON on line 5/],
  ['a wrong type', json.replace('"public":true', '"public":"yes"'), /damaged at "graph\.nodes\[\d+\]\.public"/],
  ['a repeated id', json.replace('{"id":"c"', '{"id":"base"'), /two nodes with the id "base"/],
  ['a loose edge', json.replace('{"id":"c"', '{"id":"e"'), /an edge names "c", which is not a node/],
  ['endless nesting', '['.repeat(100_000), /nested more than/],
  ['damaged packed data', html.replace('H4sI', 'AAAA'), /cannot be unpacked/],
])('%s is refused with its cause', (_, text, cause) => {
  expect(() => readSnapshot(text)).toThrow(cause);
});

test('a file that is cut off anywhere says so', () => {
  for (let end = 1; end < json.trimEnd().length; end += 7)
    expect(() => readSnapshot(json.slice(0, end))).toThrow(/cut off/);
  const [start, end] = [html.indexOf('<title>'), html.indexOf('</script>')];
  for (let at = start; at < end; at += 29) expect(() => readSnapshot(html.slice(0, at))).toThrow(/cut off/);
});

test('values nested nearly to the limit overflow no stack', () => {
  const deep = `${'{"kind":"array","items":[{"key":0,"value":'.repeat(320)}true${'}]}'.repeat(320)}`;
  expect(useEverywhere(readSnapshot(json.replace('{"kind":"withheld"}', deep)))).toContain('Container diff');
});

/** What the commands and the page go on to do with a graph. */
function useEverywhere(opened: Graph): string {
  const index = new GraphIndex(opened);
  for (const { id } of opened.nodes)
    for (const explain of [explainService, explainAccess, explainChain]) explain(index, id);
  for (const lens of ['map', 'decoration', 'inheritance', 'aliases', 'dependencies'] as const) {
    expect(pictureSvg(placePicture(pictureOf(index, lens))).svg).not.toMatch(/NaN|Infinity/);
  }
  readSnapshot(snapshotJson(createSnapshot(opened, { only: opened.nodes.slice(0, 2).map(({ id }) => id) })));
  return diffMarkdown(diffGraphs(graph, opened));
}

function opensOrIsRefused(text: string): boolean {
  try {
    readSnapshot(text);
  } catch (error) {
    expect(error).toBeInstanceOf(SnapshotError);
    return false;
  }
  useEverywhere(readSnapshot(text));
  return true;
}

test.each([
  ['JSON', json],
  ['HTML', html],
])('damaged %s ends in a graph or a message', (_, text) => {
  const tokens = ['"', '{', ']', ',', 'null', '\\', '\0', '1e999', '"__proto__":', '</script>', '='];
  fc.assert(
    fc.property(mutationsOf(text, tokens), (damaged) => void opensOrIsRefused(damaged)),
    { seed: 7, numRuns: 300 },
  );
});

test('valid JSON whose ids point anywhere ends in a graph that every view can use, or a message', () => {
  const ids = [...graph.nodes.map(({ id }) => id), '__proto__', ''];
  const places = [
    ...json.matchAll(/(?<="(?:id|to|from|service|target|parent|declaredId|innerId|owner|via)":)"[^"]*"/g),
  ];
  const edits = fc.array(fc.tuple(fc.constantFrom(...places), fc.constantFrom(...ids)), { minLength: 1, maxLength: 4 });
  const opened = fc.sample(edits, { seed: 7, numRuns: 150 }).filter((list) => {
    const replacements = new Map(list.map(([place, id]) => [place.index, JSON.stringify(id)]));
    return opensOrIsRefused(json.replace(/"[^"]*"/g, (text, at) => replacements.get(at) ?? text));
  });
  expect(opened.length).toBeGreaterThan(25);
});

test.each([
  ['s.json', json],
  ['s.HTML', html],
  ['crlf.json', `\ufeff${json.replaceAll('\n', '\r\n')}`],
  ['utf-16.json', Buffer.from(`\ufeff${json}`, 'utf16le')],
])('%s is recognised by its path', (name, content) => {
  const opened = withFolder({ [name]: content }, (folder) => findProjects(join(folder, name)));
  expect(opened).toMatchObject([{ kind: 'snapshot', name, environments: ['dev'] }]);
});
