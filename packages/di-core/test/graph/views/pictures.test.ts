import { expect, it } from 'vitest';
import { pictureDot } from '../../../src/graph/export/dot.ts';
import { pictureOfView } from '../../../src/graph/export/picture-of.ts';
import { placePicture } from '../../../src/graph/export/place-picture.ts';
import { pictureSvg } from '../../../src/graph/export/svg.ts';
import { fitText, textWidth } from '../../../src/graph/export/text-width.ts';
import { GraphIndex } from '../../../src/graph/graph-index.ts';
import { applyFilters } from '../../../src/graph/query/filters.ts';
import { serviceNode } from '../../../src/graph/views/service-node.ts';
import { parseView } from '../../../src/graph/views/view.ts';
import { indexOf } from '../../support/lens-input.ts';

const index = indexOf(`
parameters: { vat: hush }
services:
  prices: { class: Prices }
  tax: { class: Tax, decorates: prices, arguments: ['@.inner', '%vat%'], tags: [step] }
  timed: { class: Timed, decorates: tax, arguments: ['@.inner'] }
  log: { class: Log, decorates: prices, arguments: ['@.inner'] }
  report: { class: Report, arguments: ['@tax.inner'], tags: [{ name: step, priority: 3 }] }
  plugin.manager.entity_reference_selection: { class: Selection }`);
const pictureAt = (hash: string, of = index) => pictureOfView(of, parseView(hash));
const cards = (hash: string) =>
  pictureAt(hash).parts[0].nodes.map(({ label, badge, detail, change }) =>
    [label, badge, detail, change].filter(Boolean).join(' | '),
  );

it('shows ties, nested layers and bypassers', () => {
  expect(cards('lens=decoration&select=prices')).toEqual([
    'log | 0 · tie | Log',
    'timed | 0 | decorates tax',
    'tax | 0 · tie | Tax',
    'prices | original | Prices',
    'report | skips 3 layers',
  ]);
  expect(cards('lens=decoration')).toContain('prices | original | 1 bypasser here');
});

it('shows the order of a what-if, and says so', () => {
  const hash = 'lens=decoration&select=prices&move=log&priority=9';
  expect(cards(hash).slice(0, 3)).toEqual(['timed | 0 | decorates tax', 'tax | 0 | Tax', 'log | 9 | Log | what if']);
  // It is given the inner service of `tax`, which is now `log`.
  expect(cards(hash)).toContain('report | skips 2 layers');
  expect(pictureAt(hash).caption).toContain('what if: At priority 9, log moves from position 1 to 3');
  expect(cards('lens=decoration&select=prices&insert=prices&gap=0')[0]).toMatch(/^New decorator .* added$/);
});

it("shows the ties of an event's listeners, and their what-if", () => {
  const listener = (id: string) =>
    `  ${id}: { class: L, tags: [{ name: kernel.event_listener, event: paid, method: on }] }`;
  const listening = indexOf(`services:\n${listener('mail')}\n${listener('stock')}`);
  const column = (hash: string) =>
    pictureAt(`lens=events&name=paid${hash}`, listening)
      .parts[0].nodes.slice(1)
      .map(({ label, badge, change }) => [label, badge, change].filter(Boolean).join(' | '));
  expect(column('')).toEqual(['mail | priority 0 · tie', 'stock | priority 0 · tie']);
  expect(column('&move=stock::on&priority=5')).toEqual(['stock | priority 5 | what if', 'mail | priority 0']);
  expect(column('&insert=listener&gap=0')[0]).toMatch(/^New listener .* added$/);
});

it("draws a tag's members in order, and a parameter's users but not its value", () => {
  expect(cards('lens=tags&name=step').map((card) => card.split(' | ')[0])).toEqual([
    'step',
    'report',
    expect.any(String),
  ]);
  const { svg } = pictureSvg(placePicture(pictureAt('lens=parameters&name=vat')));
  expect(svg).toMatch(/%vat%[\s\S]*>tax</);
  expect(svg).not.toContain('hush');
});

it('names a nameless service by its class or its factory, and by its holder', () => {
  const holding = indexOf(
    'services:\n  a: { class: A, arguments: [!service { class: App\\Part }, !service { factory: [F, make] }] }',
  );
  const parts = holding.edgesFrom('a').map(({ to }) => serviceNode(holding, to));
  expect(parts.map(({ label, detail }) => `${label} | ${detail}`)).toEqual([
    'Part | anonymous, in a',
    'make() | anonymous, in a',
  ]);
});

it('says what a bypasser skips once in an SVG, and on its edge in DOT', () => {
  const picture = pictureAt('lens=decoration&select=prices');
  expect(pictureSvg(placePicture(picture)).svg.match(/>skips 3 layers</g)).toHaveLength(1);
  expect(pictureDot(picture)).toContain('skips 3 layers');
});

it('keeps what a Board edge skips or bridges in sight, though a gutter is narrow', () => {
  const labelsAt = (hash: string) => placePicture(pictureAt(`lens=board&${hash}`)).edges.map(({ label }) => label);
  expect(labelsAt('pin=report&pin=tax.inner&cells=0.0_1.0')).toEqual(['skips 3']);
  expect(labelsAt('pin=prices&pin=tax.inner&cells=0.0_1.0')).toEqual([expect.stringMatching(/^\d between$/)]);
});

it('keeps a dotted id whole where its start would be one word', () => {
  const id = 'plugin.manager.entity_reference_selection';
  expect(serviceNode(index, id)).toMatchObject({ label: id, detail: 'Selection' });
});

it('holds text to its room in a font as wide as DejaVu Sans', () => {
  // As Chromium measures this text in that font, at 13 px.
  expect(textWidth('CacheWatchDelayedCommand', 13)).toBeGreaterThanOrEqual(201.25);
  expect(fitText('CacheWatchDelayedCommand', 13, 190)).toEqual({
    text: 'CacheWatchDelayedCommand',
    attributes: expect.stringContaining('textLength="190"'),
  });
  expect(fitText('app.cache.watch_delayed', 13, 90, { keepEnd: true }).text).toMatch(/^….*_delayed$/);
});

it('marks a conditional id, which a filter can show or hide', () => {
  const conditional = { source: { file: 'Extension.php', line: 3 } };
  const marked = new GraphIndex({
    ...index.graph,
    nodes: index.graph.nodes.map((node) => (node.id === 'report' ? { ...node, conditional } : node)),
  });
  expect(pictureDot(pictureAt('lens=board&pin=report', marked))).toContain('report\\nprivate · conditional');
  const svgOf = (of: GraphIndex) =>
    pictureSvg(placePicture(pictureAt('lens=board&pin=report', of))).svg.match(/<path/g).length;
  expect(svgOf(marked)).toBe(svgOf(index) + 1);
  expect([...applyFilters(marked, parseView('flag=conditional')).ids]).toEqual(['report']);
  expect(applyFilters(marked, parseView('flag=certain')).ids.size).toBe(marked.nodes.size - 1);
});
