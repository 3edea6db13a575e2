import { chainFor, type ExplainedChain, explainChain } from '../../explain/chain.ts';
import type { GraphIndex } from '../../graph-index.ts';
import { perGraph } from '../../per-graph.ts';
import type { Chain } from '../../types.ts';
import type { LensInput } from '../lens.ts';
import { subjectOf } from '../view.ts';

const explained = perGraph(explainChain);

/** Those with the most of the app's own decorators first, then the longest. */
export const rankedChains = perGraph((index: GraphIndex): Chain[] => {
  const ownLayers = ({ layers }: Chain): number =>
    layers.slice(0, -1).filter(({ service }) => index.nodes.get(service)?.provider === 'app').length;
  const isOwn = ({ layers }: Chain): number =>
    Number(index.nodes.get(layers.at(-1)?.service ?? '')?.provider === 'app');
  return index.graph.chains.toSorted(
    (a, b) =>
      ownLayers(b) - ownLayers(a) || (ownLayers(a) === 0 && isOwn(b) - isOwn(a)) || b.layers.length - a.layers.length,
  );
});

/** A chain passes the filters when its id or any layer does. */
export function visibleChains({ index, visible }: LensInput): Chain[] {
  return rankedChains(index).filter(
    ({ id, layers }) => visible.has(id) || layers.some(({ service }) => visible.has(service)),
  );
}

/** The subject's chain. A page that names neither a lens nor a service opens on its most telling one. */
export function shownChain({ index, view }: LensInput): ExplainedChain | undefined {
  const subject = subjectOf(view);
  if (subject === undefined && view.lens !== undefined) return undefined;
  const chain = subject === undefined ? rankedChains(index)[0] : chainFor(index, subject);
  return chain && explained(index, chain.id);
}
