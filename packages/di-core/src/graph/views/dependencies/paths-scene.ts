import type { GraphIndex } from '../../graph-index.ts';
import { perGraph } from '../../per-graph.ts';
import { Links } from '../../query/links.ts';
import { type ShortestPaths, shortestPaths } from '../../query/shortest-paths.ts';
import { hiddenByFilters } from '../filtered.ts';
import type { LensInput } from '../lens.ts';
import type { Scene } from '../scene.ts';
import { serviceNode } from '../service-node.ts';
import { linkEdge } from './link-edge.ts';
import { optionsOf } from './options.ts';

export interface PathsInView {
  from: string;
  to: string;
  /** The first service does not need the second, but the second needs the first. */
  reversed: boolean;
  /** The shortest paths of the whole container. */
  shortest?: ShortestPaths;
  /** The shortest of those that pass the filters, which may be longer. */
  passing?: ShortestPaths;
}

const allLinks = perGraph((index: GraphIndex) => new Links(index));

/** `undefined` where neither service needs the other, whatever the filters say. */
export function pathsInView(input: LensInput): PathsInView | undefined {
  const { index, visible } = input;
  const { links, subject, to: target } = optionsOf(input);
  if (subject === undefined || target === undefined) return undefined;
  function between(from: string, to: string, reversed: boolean): PathsInView | undefined {
    const shortest = shortestPaths(allLinks(index), from, to);
    const passing = shortestPaths(links, from, to, (id) => visible.has(id));
    return (shortest ?? passing) && { from, to, reversed, shortest, passing };
  }
  const [a, b] = [index.resolve(subject), index.resolve(target)];
  return between(a, b, false) ?? between(b, a, true);
}

export function pathsScene(input: LensInput): Scene | undefined {
  const { from, to, shortest, passing } = pathsInView(input) ?? {};
  if (!passing || from === undefined || to === undefined) return undefined;
  const badges = new Map([
    [to, 'to'],
    [from, 'from'],
  ]);
  // The ends come first, so that folding never takes them.
  const ids = new Set([from, to, ...passing.ids]);
  const steps = new Map([[from, 0]]);
  for (const link of passing.links) steps.set(link.to, (steps.get(link.from) ?? 0) + 1);
  return {
    key: `paths ${from} ${to}`,
    arrangement: String(passing.length),
    caption: shortest && shortest.length < passing.length ? 'the filters hide a shorter path' : undefined,
    focus: optionsOf(input).subject,
    answer: [from, to],
    layout: { kind: 'ranks' },
    nodes: [...ids].map((id) => ({ ...serviceNode(input.index, id), badge: badges.get(id), layer: steps.get(id) })),
    edges: passing.links.map(linkEdge),
    hidden: [hiddenByFilters(shortest?.ids.filter((id) => !ids.has(id)).length ?? 0)],
  };
}
