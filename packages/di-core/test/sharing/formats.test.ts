import { execFileSync } from 'node:child_process';
import { JSDOM } from 'jsdom';
import { marked } from 'marked';
import { SaxesParser } from 'saxes';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import {
  diffGraphs,
  diffMarkdown,
  GraphIndex,
  type Picture,
  pictureDot,
  pictureMermaid,
  pictureOf,
  pictureSvg,
  placePicture,
  printable,
} from '../../src/graph/index.ts';
import { compileYaml } from '../support/projects.ts';
import { configNaming, example, HOSTILE_NAMES } from './support.ts';

const LENSES = ['map', 'decoration', 'inheritance', 'aliases', 'dependencies'] as const;
const hostile = compileYaml(configNaming(HOSTILE_NAMES));
const graphs = { shop: example('shop'), broken: example('broken'), hostile };
const pictures: [string, Picture][] = [
  ...Object.entries(graphs).flatMap(([name, graph]) =>
    LENSES.map((lens) => [`${lens} of ${name}`, pictureOf(new GraphIndex(graph), lens)]),
  ),
  ...LENSES.map((lens) => [`${lens} of one id`, pictureOf(new GraphIndex(graphs.shop), lens, { select: 'pricing' })]),
];

const namesIn = ({ parts }: Picture) =>
  parts.flatMap(({ nodes }) => nodes.map((node) => printable(node.name ?? node.label)));
const edgeCount = ({ parts }: Picture) => parts.flatMap(({ edges }) => edges).length;

function parseXml(xml: string) {
  const [elements, titles] = [new Set<string>(), [] as string[]];
  const parser = new SaxesParser();
  let open = '';
  parser.on('opentag', ({ name }) => {
    open = name;
    elements.add(name);
  });
  parser.on('closetag', () => (open = ''));
  parser.on('text', (text) => open === 'title' && titles.push(text));
  parser.write(xml).close();
  return { elements, titles };
}

/** Graphviz is installed by `.ci/run`. Elsewhere, the same program built for WebAssembly stands in. */
async function graphviz(dot: string) {
  try {
    return JSON.parse(execFileSync('dot', ['-Tjson'], { input: dot, encoding: 'utf8', maxBuffer: 2 ** 26 }));
  } catch (error) {
    if (error.code !== 'ENOENT' || process.env.CI) throw error;
    return (await (await import('@viz-js/viz')).instance()).renderJSON(dot);
  }
}

test.each(pictures)('Graphviz draws the DOT of %s, with each name as it is', async (_, picture) => {
  const { objects = [], edges = [] } = await graphviz(pictureDot(picture));
  const nodes = objects.filter(({ name }) => !name.startsWith('cluster'));
  expect(nodes.map((node) => node._ldraw_.find(({ op }) => op === 'T').text)).toEqual(namesIn(picture));
  expect(edges).toHaveLength(edgeCount(picture));
});

test('Graphviz draws a chain from the top down, as its caption says', async () => {
  const dot = pictureDot(pictureOf(new GraphIndex(graphs.shop), 'decoration', { select: 'pricing' }));
  const { objects } = await graphviz(dot);
  const heightOf = (id) => Number(objects.find(({ label }) => label.startsWith(`${id}\\n`)).pos.split(',')[1]);
  expect(dot).toContain('from the top down');
  expect(dot).toContain('rankdir=TB');
  expect(heightOf('pricing.cache')).toBeGreaterThan(heightOf('pricing.tax'));
});

describe('Mermaid', () => {
  beforeAll(() => {
    const { window } = new JSDOM();
    vi.stubGlobal('window', window).stubGlobal('document', window.document);
    return () => vi.unstubAllGlobals();
  });

  test.each(pictures)('parses %s, with each name as it is', async (_, picture) => {
    const { default: mermaid } = await import('mermaid');
    const text = pictureMermaid(picture);
    await mermaid.parse(text);
    const { db } = await mermaid.mermaidAPI.getDiagramFromText(text);
    // Until it draws, Mermaid holds a character's code between marks of its own.
    const decode = (label: string) => label.replace(/ﬂ°°(\d+)¶ß/g, (_, code) => String.fromCodePoint(code));
    const labels = [...db.getVertices().values()].map((vertex) => decode(vertex.text.split('<br>')[0]));
    expect(labels).toEqual(namesIn(picture));
    expect(db.getEdges()).toHaveLength(edgeCount(picture));
  });
});

describe('SVG', () => {
  test.each(pictures)('%s is plain shapes and text, and no card covers another', (_, picture) => {
    const placed = placePicture(picture);
    const { elements, titles } = parseXml(pictureSvg(placed).svg);
    expect(['svg', 'title', 'rect', 'text', 'g', 'path']).toEqual(expect.arrayContaining([...elements]));
    expect(titles).toEqual(expect.arrayContaining(namesIn(picture)));
    const cards = placed.nodes.filter(({ shape }) => shape !== 'frame');
    const covers = (a, b) =>
      a !== b && a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
    expect(cards.filter((a) => cards.some((b) => covers(a, b)))).toEqual([]);
  });

  test('10,000 aliases in a row overflow no stack', { tags: ['load'] }, () => {
    const aliases = Array.from({ length: 10_000 }, (_, n) => `  a${n + 1}: '@a${n}'`).join('\n');
    const index = new GraphIndex(compileYaml(`services:\n  a0: { class: A }\n${aliases}`));
    expect(placePicture(pictureOf(index, 'aliases')).nodes).toHaveLength(10_001);
  });
});

test('a chain is drawn in call order, with the caller that bypasses it', () => {
  const [{ nodes, edges }] = pictureOf(new GraphIndex(graphs.shop), 'decoration', { select: 'pricing.tax' }).parts;
  const nameOf = (id: string) => nodes.find((node) => node.id === id)?.name;
  expect(edges.filter(({ kind }) => kind === 'decorates').map(({ from }) => nameOf(from))).toEqual(
    ['cache', 'log', 'audit', 'tax', 'discount'].map((layer) => `pricing.${layer}`),
  );
  expect(edges.filter(({ label }) => label).map(({ from, label }) => [nameOf(from), label])).toEqual([
    ['report', 'skips 3 layers'],
  ]);
});

test('Markdown shows each name as code, in lists and in tables', () => {
  const { body } = new JSDOM().window.document;
  body.innerHTML = marked.parse(diffMarkdown(diffGraphs(compileYaml('services:'), hostile)), { async: false });
  const texts = (selector: string) => [...body.querySelectorAll(selector)].map((element) => element.textContent);
  expect(texts('li code')).toEqual(expect.arrayContaining(HOSTILE_NAMES.map(printable)));
  expect(texts('td:last-child code')).toHaveLength(2 * HOSTILE_NAMES.length);
  expect(body.querySelector('script, img, a, em')).toBeNull();
});
