import { readFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import {
  createSnapshot,
  GraphIndex,
  graphSchema,
  readSnapshot,
  redactGraph,
  snapshotHtml,
  snapshotJson,
  snapshotSchema,
} from '../../src/graph/index.ts';
import { argumentsOf, compileYaml } from '../support/projects.ts';
import { example, PAGE } from './support.ts';

const shop = example('shop');
const fileText = (name: string): string => readFileSync(new URL(name, import.meta.url), 'utf8');

describe('writing', () => {
  test('the same input gives the same bytes, whatever the order of its keys', () => {
    const reversed = JSON.parse(JSON.stringify(example('shop')), (key, value) =>
      value?.constructor === Object && !['origins', 'attributes'].includes(key)
        ? Object.fromEntries(Object.entries(value).reverse())
        : value,
    );
    expect(snapshotHtml(createSnapshot(reversed), PAGE)).toBe(snapshotHtml(createSnapshot(shop), PAGE));
  });

  test('each record has a line of its own', () => {
    const snapshot = createSnapshot(shop);
    const records = snapshotJson(snapshot)
      .split('\n')
      .filter((line) => line.startsWith('      '))
      .map((line) => JSON.parse(line.replace(/,$/, '')));
    const { nodes, edges, chains, parameters, diagnostics, events } = snapshot.graph;
    expect(records).toEqual([...nodes, ...edges, ...chains, ...parameters, ...diagnostics, ...events]);
  });

  test.each(['shop', 'broken'])('a snapshot of a snapshot of %s is that snapshot', (name) => {
    const text = snapshotJson(createSnapshot(example(name)));
    expect(snapshotJson(createSnapshot(readSnapshot(text), { withValues: true }))).toBe(text);
  });

  test('JSON and HTML give back the graph, the title, the note and the view', () => {
    const words = { title: '</title></script><b>', note: 'Two\nlines <!-- é' };
    const snapshot = createSnapshot(shop, { ...words, view: '#project=shop&env=dev&lens=aliases&select=a%26b' });
    const info = { ...words, view: 'lens=aliases&select=a%26b', values: 'withheld', scope: 'container' };
    for (const text of [snapshotJson(snapshot), snapshotHtml(snapshot, PAGE)]) {
      expect(readSnapshot(text)).toEqual({ ...redactGraph(shop), snapshot: info });
    }
  });

  test('nothing inside the HTML file can end its element', () => {
    const page = { script: '"</script><!--"', style: 'a{content:"</style>"}' };
    const html = snapshotHtml(createSnapshot(shop, { title: '</title></script>' }), page);
    expect(html.match(/<\/(?:title|script|style)>|<!--/g)).toEqual(['</title>', '</script>', '</style>', '</script>']);
  });

  test('with values, the literals stay and the file says so', () => {
    const graph = compileYaml('services: { it: { class: It, arguments: [secret] } }');
    const opened = readSnapshot(snapshotJson(createSnapshot(graph, { withValues: true })));
    expect([argumentsOf(opened, 'it'), opened.snapshot?.values]).toEqual([['secret'], 'kept']);
    expect(argumentsOf(createSnapshot(opened).graph, 'it')).toEqual([{ kind: 'withheld' }]);
  });

  test('a part keeps the chains, aliases, parents and parameters that explain it, and nothing else', () => {
    const graph = compileYaml(`
      parameters: { used: '%nested%', nested: 1, unused: 2 }
      services:
        base: { abstract: true }
        a: { class: A, parent: base, arguments: ['%used%', '@needed'] }
        outer: { class: B, decorates: a }
        needed: { class: C }
        stranger: { class: D, arguments: ['@a'] }`);
    const part = readSnapshot(snapshotJson(createSnapshot(graph, { only: ['outer'] })));
    expect(part.nodes.map(({ id }) => id).sort()).toEqual(['a', 'base', 'outer', 'outer.inner']);
    expect(part.parameters.map(({ name }) => name)).toEqual(['used', 'nested']);
    expect([part.chains, part.snapshot?.scope]).toEqual([graph.chains, 'view']);
  });
});

describe('the published JSON Schema', () => {
  const schemas = { graph: graphSchema, snapshot: snapshotSchema };

  test.each(Object.entries(schemas))(
    'of a %s is that of the code (`npm run schema` writes it)',
    async (name, schema) => {
      const published = { title: `di-explorer ${name}`, ...z.toJSONSchema(schema, { io: 'input' }) };
      await expect(`${JSON.stringify(published, null, 2)}\n`).toMatchFileSnapshot(`../../schema/${name}.schema.json`);
    },
  );

  test('takes what we write and what we wrote, and refuses a damaged file', () => {
    const validator = (name: string) =>
      new Ajv2020({ allowUnionTypes: true }).compile(JSON.parse(fileText(`../../schema/${name}.schema.json`)));
    const [isGraph, isSnapshot] = [validator('graph'), validator('snapshot')];
    const written = snapshotJson(createSnapshot(shop));
    expect([shop, example('broken')].map((graph) => isGraph(graph))).toEqual([true, true]);
    expect([written, fileText('version-1.json')].map((text) => isSnapshot(JSON.parse(text)))).toEqual([true, true]);
    expect(isSnapshot(JSON.parse(written.replace('"kind":"service"', '"kind":"other"')))).toBe(false);
  });
});

// These two files are what the first release wrote. Never write them again.
describe.each(['version-1.json', 'version-1.html'])('%s', (name) => {
  test('opens with nothing lost', () => {
    const { graph, format, version, ...snapshot } = JSON.parse(fileText('version-1.json'));
    const opened = readSnapshot(fileText(name));
    expect([format, version]).toEqual(['di-explorer-snapshot', 1]);
    expect(opened).toMatchObject({ ...graph, snapshot });
    expect(new GraphIndex(opened).chain('pricing')?.layers.map(({ priority }) => priority)).toEqual([
      -10,
      0,
      0,
      5,
      20,
      null,
    ]);
  });
});
