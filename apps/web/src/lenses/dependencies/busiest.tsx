import { type GraphIndex, type GraphNode, isAnonymous, isDependency } from '@di-explorer/core/graph';
import { formatCount, type LensInput, linksOf, perGraph } from '@di-explorer/core/views';
import type { ReactNode } from 'react';
import { Bar } from '../../ui/bar.tsx';
import { ServiceName } from '../../ui/service-link.tsx';
import { ViewLink } from '../../ui/view-link.tsx';
import { NoMatches } from '../no-matches.tsx';
import { SheetCard } from '../sheet-parts.tsx';

const LISTED = 12;

interface Ranked {
  id: string;
  count: number;
}

const rankings = perGraph((index: GraphIndex, kinds: readonly string[]): Record<'users' | 'needs', Ranked[]> => {
  const links = linksOf(index, kinds);
  const needs: Ranked[] = [];
  // Several edges between two services count once, so each service notes who used it last.
  const users = new Map<string, Ranked & { lastUser?: GraphNode }>();
  for (const node of index.graph.nodes) {
    let count = 0;
    for (const edge of index.edgesFrom(node.id)) {
      if (!links.follows(edge)) continue;
      const id = isDependency(edge) ? index.resolve(edge.to) : edge.to;
      const used = users.get(id) ?? { id, count: index.nodes.get(id)?.omittedUsers ?? 0, lastUser: undefined };
      if (used.lastUser === node) continue;
      if (!used.lastUser) users.set(id, used);
      used.count++;
      used.lastUser = node;
      count++;
    }
    if (count > 0) needs.push({ id: node.id, count });
  }
  const mostFirst = (a: Ranked, b: Ranked): number => b.count - a.count;
  return { users: [...users.values()].sort(mostFirst), needs: needs.sort(mostFirst) };
});

function topOf({ index, visible }: LensInput, ranking: readonly Ranked[]): Ranked[] {
  const top: Ranked[] = [];
  for (const ranked of ranking) {
    const node = visible.has(ranked.id) && index.nodes.get(ranked.id);
    // A locator that the compiler made is no place to start.
    if (node && !isAnonymous(node) && top.push(ranked) === LISTED) break;
  }
  return top;
}

/** Where to start when no service is selected. */
export function Busiest(input: LensInput): ReactNode {
  const { index, view, visible } = input;
  if (visible.size === 0) return <NoMatches index={index} />;
  const { users, needs } = rankings(index, view.edge);
  const boards = [
    { title: 'Most used', unit: 'users', ranking: users },
    { title: 'Needs the most', unit: 'dependencies', ranking: needs },
  ];
  return (
    <div className="sheet">
      <p className="muted">Pick a service in the list or with the search, or start from one of these.</p>
      <div className="busiest">
        {boards.map(({ title, unit, ranking }) => {
          const top = topOf(input, ranking);
          return (
            <SheetCard key={title} title={title} note={unit}>
              {top.length === 0 && <p className="sheet-row muted">None</p>}
              <ol aria-label={title}>
                {top.map(({ id, count }) => (
                  <li key={id}>
                    <ViewLink className="sheet-row" to={{ select: id, focus: undefined }} title={id}>
                      <ServiceName name={index.nodes.get(id)?.declaredId ?? id} layout="stacked" />
                      <Bar max={top[0]?.count} value={count} />
                      <span className="sheet-number count">{formatCount(count)}</span>
                    </ViewLink>
                  </li>
                ))}
              </ol>
            </SheetCard>
          );
        })}
      </div>
    </div>
  );
}
