import type { GraphIndex } from '../../graph-index.ts';
import { perGraph } from '../../per-graph.ts';
import { findCycles } from '../../query/cycles.ts';
import { Links } from '../../query/links.ts';
import type { LensInput } from '../lens.ts';
import { subjectOf } from '../view.ts';

export const DEPENDENCY_KEYS = ['show', 'depth', 'direction', 'to', 'cycle'];

export interface DependencyOptions {
  show: 'neighbours' | 'paths' | 'cycles';
  direction: 'both' | 'needs' | 'users';
  depth: number;
  /** As chosen, so it may be an alias. Left out where the graph has no such id. */
  subject?: string;
  to?: string;
  links: Links;
}

export const linksOf = perGraph((index: GraphIndex, kinds: readonly string[]) => new Links(index, kinds));
export const cyclesOf = perGraph((index: GraphIndex, kinds: readonly string[]) => findCycles(linksOf(index, kinds)));

/** Two steps to either side make five columns, which no screen shows at a legible size. */
export function defaultDirection(
  { depth, links, subject }: Pick<DependencyOptions, 'depth' | 'links' | 'subject'>,
  index: GraphIndex,
): DependencyOptions['direction'] {
  const hasNeeds = subject !== undefined && links.of(index.resolve(subject), 'needs').length > 0;
  return depth > 1 && hasNeeds ? 'needs' : 'both';
}

export function optionsOf({ index, view }: LensInput): DependencyOptions {
  const known = (id: string | undefined): string | undefined => (index.nodes.has(id ?? '') ? id : undefined);
  const [show, direction] = [view.extra.get('show'), view.extra.get('direction')];
  const written = view.extra.get('depth');
  const depth = written === 'all' ? Number.POSITIVE_INFINITY : Math.max(1, Math.floor(Number(written)) || 1);
  const [subject, links] = [known(subjectOf(view)), linksOf(index, view.edge)];
  const to = known(view.extra.get('to'));
  return {
    show: show === 'cycles' || show === 'paths' ? show : to === undefined ? 'neighbours' : 'paths',
    direction:
      direction === 'needs' || direction === 'users' || direction === 'both'
        ? direction
        : defaultDirection({ depth, links, subject }, index),
    depth,
    subject,
    to,
    links,
  };
}
