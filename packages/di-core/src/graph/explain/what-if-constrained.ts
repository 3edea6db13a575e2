import type { ExplainedChain, ExplainedLayer } from './chain.ts';
import { fitUnderConstraints, type Gap, outcomeWith } from './constraint-fit.ts';
import { isRecorded, rankedLayer } from './constraints.ts';
import { listed, type Phrase, say } from './phrase.ts';
import { rearrange } from './rearrange.ts';
import type { Prediction } from './what-if.ts';
import { describeGap, describeMove, describePlacement, named } from './what-if-words.ts';

type Group = readonly ExplainedLayer[];

/** A move or an insertion under `within` and `around`. `priority` is one that would fit without them, if there is one. */
export function predictGapUnderConstraints(
  chain: ExplainedChain,
  group: Group,
  wanted: Gap,
  priority?: number,
): Prediction {
  const doubt = unlessRecorded(chain, group);
  if (doubt) return doubt;
  const { moved, decorates, rivals, gap } = wanted;
  const place = describeGap(rivals, gap);
  const fit = fitUnderConstraints(wanted, priority);
  if (fit.kind === 'refused') {
    const reason = fit.reason ?? 'The constraints of the other layers would move them too.';
    return unchanged(chain, 'refused', say`It cannot go ${place} without a change to another layer. ${reason}`);
  }
  const { placement } = fit;
  const own = { priority: fit.order[gap]?.priority ?? 0, placement };
  const summary = placement
    ? describePlacement(placement, place)
    : say`Priority ${own.priority} fits ${place}, and keeps every constraint.`;
  return {
    verdict: 'fits',
    summary,
    order: rearrange(chain, group, fit.order),
    changes: moved ? [{ layer: moved, ...own }] : [],
    added: moved ? undefined : { decorates, ...own },
  };
}

/** A layer with no priority of its own follows the ones that it names, so several may move. */
export function predictPriorityUnderConstraints(
  chain: ExplainedChain,
  group: Group,
  moved: ExplainedLayer,
  priority: number,
): Prediction {
  const doubt = unlessRecorded(chain, group);
  if (doubt) return doubt;
  const rivals = group.filter((layer) => layer !== moved);
  const outcome = outcomeWith(rivals, { ...rankedLayer(moved), priority, floating: false }, moved.decorates ?? '');
  if (outcome.kind === 'refused')
    return unchanged(chain, 'refused', say`Priority ${priority} is refused. ${outcome.reason}`);
  const order = rearrange(chain, group, outcome.order);
  const following = outcome.order.flatMap(({ layer, priority: taken }) =>
    layer && layer !== moved && layer.priority !== taken ? named(layer) : [],
  );
  const followers = following.length > 0 ? say` Constraints take ${listed(following)} along.` : [];
  return {
    verdict: 'fits',
    summary: say`${describeMove(moved, priority, order)}${followers}`,
    order,
    changes: priority === moved.priority ? [] : [{ layer: moved, priority }],
  };
}

function unlessRecorded(chain: ExplainedChain, group: Group): Prediction | undefined {
  const unrecorded = group.filter((layer) => !isRecorded(layer)).map(named);
  if (unrecorded.length === 0) return undefined;
  const summary = say`Nothing can be promised here: constraints decide this order, and the input does not record how ${listed(unrecorded)} got its place.`;
  return unchanged(chain, 'unknown', summary);
}

function unchanged({ layers }: ExplainedChain, verdict: Prediction['verdict'], summary: Phrase): Prediction {
  return { verdict, summary, order: layers.map((layer) => ({ layer, priority: layer.priority })), changes: [] };
}
