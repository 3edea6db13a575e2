import { type GraphIndex, isAnonymous, isDependency } from '@di-explorer/core/graph';
import { formatCount, type LensInput, linksOf, perGraph } from '@di-explorer/core/views';
import type { ReactNode } from 'react';
import { Bar } from '../../ui/bar.tsx';
import { ServiceName } from '../../ui/service-link.tsx';
import { ViewLink } from '../../ui/view-link.tsx';
import { NoMatches } from '../no-matches.tsx';
import { SheetCard } from '../sheet-parts.tsx';

const LISTED = 12;

type Ranking = [id: string, count: number][];

const rankings = perGraph((index: GraphIndex, kinds: readonly string[]): Record<'users' | 'needs', Ranking> => {
  const links = linksOf(index, kinds);
  const [users, needs] = [new Map<string, number>(), new Map<string, number>()];
  for (const { id } of index.graph.nodes) {
    const ends = new Set<string>();
    for (const edge of index.edgesFrom(id)) {
      if (links.follows(edge)) ends.add(isDependency(edge) ? index.resolve(edge.to) : edge.to);
    }
    if (ends.size > 0) needs.set(id, ends.size);
    for (const end of ends) users.set(end, (users.get(end) ?? 0) + 1);
  }
  // A locator that the compiler made is no place to start.
  const isNamed = ([id]: Ranking[number]): boolean => !isAnonymous(index.nodes.get(id) ?? { id, kind: 'missing' });
  const ranked = (counts: Map<string, number>): Ranking => [...counts].filter(isNamed).sort((a, b) => b[1] - a[1]);
  return { users: ranked(users), needs: ranked(needs) };
});

/** Where to start when no service is selected. */
export function Busiest({ index, view, visible }: LensInput): ReactNode {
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
          const top = ranking.filter(([id]) => visible.has(id)).slice(0, LISTED);
          return (
            <SheetCard key={title} title={title} note={unit}>
              {top.length === 0 && <p className="sheet-row muted">None</p>}
              <ol aria-label={title}>
                {top.map(([id, count]) => (
                  <li key={id}>
                    <ViewLink className="sheet-row" to={{ select: id, focus: undefined }} title={id}>
                      <ServiceName name={index.nodes.get(id)?.declaredId ?? id} layout="stacked" />
                      <Bar max={top[0]?.[1]} value={count} />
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
