import {
  DEPENDENCY_EDGE_KINDS,
  type FacetName,
  type Filters,
  type GraphIndex,
  STRUCTURAL_EDGE_KINDS,
} from '@di-explorer/core/graph';
import { filtered } from '@di-explorer/core/views';

export type FilterName = FacetName | 'edge';

export interface FacetOption {
  value: string;
  label: string;
  count: number;
}

/** The facets whose values are the same in every container, in the order that they are offered. */
const FIXED_VALUES: Partial<Record<FilterName, readonly string[]>> = {
  visibility: ['public', 'private'],
  provider: ['app', 'vendor'],
  kind: ['service', 'alias', 'abstract', 'decorator', 'anonymous', 'external', 'missing'],
  flag: [
    'lazy',
    'deprecated',
    'synthetic',
    'not-shared',
    'scoped',
    'unused',
    'problems',
    'stale',
    'conditional',
    'certain',
  ],
  edge: [...DEPENDENCY_EDGE_KINDS, ...STRUCTURAL_EDGE_KINDS],
};

const LABELS = new Map([
  ['provider app', 'My code'],
  ['flag not-shared', 'Not shared'],
  ['flag scoped', 'Request scope'],
  ['flag problems', 'Has problems'],
  ['flag certain', 'Not conditional'],
  ['flag stale', 'Differs from the dump'],
]);

export function labelOf(facet: FilterName, value: string): string {
  if (!FIXED_VALUES[facet]) return value;
  return LABELS.get(`${facet} ${value}`) ?? value.charAt(0).toUpperCase() + value.slice(1);
}

function edgeCounts(index: GraphIndex, visible: ReadonlySet<string>): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { from, kind } of index.graph.edges) if (visible.has(from)) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  return counts;
}

/** What a filter offers, each value with the number of nodes, or edges, that choosing it would show. */
export function facetOptions(index: GraphIndex, filters: Filters, facet: FilterName): FacetOption[] {
  const result = filtered(index, filters);
  const counts = facet === 'edge' ? edgeCounts(index, result.ids) : result.counts(facet);
  const fixed = FIXED_VALUES[facet];
  // A value from the URL is offered even if nothing has it, so that it can be switched off.
  const values = new Set([...(fixed ?? counts.keys()), ...filters[facet]]);
  const options = [...values].map((value) => ({ value, label: labelOf(facet, value), count: counts.get(value) ?? 0 }));
  return fixed ? options : options.sort((a, b) => b.count - a.count || (a.value < b.value ? -1 : 1));
}
