import type { GraphIndex } from '../graph-index.ts';
import { perGraph, perNode } from '../per-graph.ts';
import type { GraphNode } from '../types.ts';
import { isAnonymous } from './names.ts';
import { namespaceOf } from './namespaces.ts';
import { wordsOf } from './pasted-name.ts';
import { visibilityOf } from './visibility.ts';

export const FACET_NAMES = ['visibility', 'kind', 'flag', 'provider', 'tag', 'namespace', 'file'] as const;

export type FacetName = (typeof FACET_NAMES)[number];

/** A node passes with any one of a facet's chosen values, and must pass every facet that has some. */
export interface Filters extends Readonly<Record<FacetName, readonly string[]>> {
  /** Words that must all occur in the id or the class, in any case. */
  readonly text?: string;
  /** The kinds of edge to draw and follow; none means all. It hides no node. */
  readonly edge: readonly string[];
}

export interface FilterResult {
  ids: ReadonlySet<string>;
  /** For each value of a facet, the nodes that have it and pass all the other facets. */
  counts(facet: FacetName): ReadonlyMap<string, number>;
}

function named(facts: Record<string, unknown>): string[] {
  return Object.keys(facts).filter((name) => facts[name]);
}

type Column = (index: GraphIndex) => readonly (readonly string[])[];

/** For values that depend on more than the node itself, and so are worked out again for each graph. */
function withIndex(valuesOf: (node: GraphNode, index: GraphIndex) => string[]): Column {
  return perGraph((index) => index.graph.nodes.map((node) => valuesOf(node, index)));
}

function ifKnown(value: string | undefined): string[] {
  return value === undefined ? [] : [value];
}

/** A column for each facet, with a row for each node. Each is filled at its first use. */
const COLUMNS: Record<FacetName, Column> = {
  visibility: perNode((node) => ifKnown(visibilityOf(node))),
  kind: withIndex((node, index) =>
    named({
      [isAnonymous(node) ? 'anonymous' : node.kind]: true,
      abstract: node.abstract,
      decorator: node.decorates ?? index.edgesFrom(node.id).some(({ kind }) => kind === 'decorates'),
    }),
  ),
  flag: withIndex((node, index) =>
    named({
      lazy: node.lazy,
      deprecated: node.deprecated ?? node.droppedDeprecation,
      synthetic: node.synthetic,
      'not-shared': node.shared === false,
      scoped: node.scope,
      unused: node.unused,
      problems: index.problemsOf(node.id).length > 0,
      stale: node.stale,
      conditional: node.conditional,
      certain: !node.conditional,
    }),
  ),
  provider: perNode(({ provider }) => ifKnown(provider)),
  tag: perNode(({ tags = [] }) => [...new Set(tags.map(({ name }) => name))]),
  namespace: perNode((node) => {
    const { segments, separator } = namespaceOf(node);
    return segments.map((_, depth) => segments.slice(0, depth + 1).join(separator));
  }),
  file: perNode(({ source }) => ifKnown(source?.file)),
};

const textsOf = perNode((node) => `${node.id} ${node.declaredId ?? ''} ${node.class ?? ''}`.toLowerCase());

export function applyFilters(index: GraphIndex, filters: Filters): FilterResult {
  const { nodes } = index.graph;

  // One bit for each test that a node fails, so that a count can leave its own facet out.
  const failed = new Uint16Array(nodes.length);
  const bitOf = (facet: FacetName): number => 2 << FACET_NAMES.indexOf(facet);
  function test<T>(bit: number, rows: readonly T[], passes: (row: T) => boolean): void {
    rows.forEach((row, at) => {
      if (!passes(row)) failed[at] = (failed[at] ?? 0) | bit;
    });
  }

  const words = wordsOf(filters.text);
  if (words.length > 0) test(1, textsOf(index), (text) => words.every((word) => text.includes(word)));
  for (const facet of FACET_NAMES) {
    const chosen = filters[facet];
    if (chosen.length > 0)
      test(bitOf(facet), COLUMNS[facet](index), (values) => values.some((one) => chosen.includes(one)));
  }

  const ids = new Set<string>();
  nodes.forEach(({ id }, at) => {
    if (failed[at] === 0) ids.add(id);
  });
  const counted: Partial<Record<FacetName, Map<string, number>>> = {};
  return {
    ids,
    counts(facet) {
      if (counted[facet]) return counted[facet];
      const counts = new Map<string, number>();
      counted[facet] = counts;
      const others = ~bitOf(facet);
      COLUMNS[facet](index).forEach((values, at) => {
        const passes = (failed[at] ?? 0) & others ? 0 : 1;
        for (const value of values) counts.set(value, (counts.get(value) ?? 0) + passes);
      });
      return counts;
    },
  };
}
