import { plural } from '../../model/plural.ts';
import type { ExplainedLayer } from './chain.ts';
import type { Placement } from './constraint-fit.ts';
import { code, listed, type Phrase, type PhrasePart, say, service } from './phrase.ts';
import type { PriorityFit, PriorityRange } from './priority-fit.ts';
import type { PredictedLayer } from './rearrange.ts';

export function describeFit(fit: PriorityFit, place: Phrase): Phrase {
  if (fit.kind === 'unknown') {
    return say`No priority can be promised here: the input does not record the priority of ${listed(fit.unrecorded.map(named))}.`;
  }
  if (fit.kind === 'fits') return say`${describeRange(fit.range)} ${place}.`;
  const changes = fit.others.map(({ layer, priority }) => say`${named(layer)} to ${priority}`);
  return say`No priority fits ${place}. Renumber ${plural(changes.length, 'layer')} (${listed(changes)}), then use priority ${fit.priority}.`;
}

export function describePlacement({ within, around }: Placement, place: Phrase): Phrase {
  const wish = (word: string, names: readonly string[]): Phrase[] =>
    names.length > 0 ? [say`${word} ${listed(names.map((name) => code(name)))}`] : [];
  const [first = [], second] = [...wish('within', within), ...wish('around', around)];
  const wishes = second ? say`${first}, and ${second}` : first;
  return say`A constraint puts it ${place}, with nothing to renumber: state no priority, and ask to be ${wishes}.`;
}

export function describeGap(rivals: readonly ExplainedLayer[], gap: number): Phrase {
  const [outer, inner] = [rivals[gap - 1], rivals[gap]];
  const ranked = (layer: ExplainedLayer): Phrase => say`${named(layer)} (${layer.priority ?? 'unknown'})`;
  if (outer && inner) return say`between ${ranked(outer)} and ${ranked(inner)}`;
  if (inner) return say`outside ${ranked(inner)}`;
  return outer ? say`inside ${ranked(outer)}` : say`here`;
}

export function describeMove(moved: ExplainedLayer, priority: number, order: readonly PredictedLayer[]): Phrase {
  const position = order.findIndex(({ layer }) => layer === moved) + 1;
  const outcome =
    position === moved.position
      ? say`stays at position ${position}`
      : say`moves from position ${moved.position} to ${position}, so it runs ${position < moved.position ? 'earlier' : 'later'}`;
  return say`At priority ${priority}, ${named(moved)} ${outcome}.`;
}

export function describeRange({ min, max }: PriorityRange): string {
  if (min === null) return max === null ? 'Any priority fits' : `Any priority of ${max} or lower fits`;
  if (max === null) return `Any priority of ${min} or higher fits`;
  return min === max ? `Only priority ${min} fits` : `Any priority from ${min} to ${max} fits`;
}

export function named(layer: ExplainedLayer): PhrasePart {
  return service(layer.id, layer.name);
}
