import { plural } from '../../../model/plural.ts';
import type { GraphIndex } from '../../graph-index.ts';
import { hasDump, isOrderAssumed } from '../../query/unknowns.ts';
import type { Listener } from '../../types.ts';
import { declaredName } from '../names.ts';
import { at, code, listed, type Phrase, say, service } from '../phrase.ts';

/** Why listeners of one priority run in the order given. */
export function explainTie(index: GraphIndex, priority: number, tied: readonly Listener[]): Phrase {
  const start = say`${plural(tied.length, 'listener')} tie at priority ${priority}, and run as they were registered`;
  const reasons = [byKind(tied), byDefinition(index, tied), withinService(tied)].filter((reason) => reason.length > 0);
  const sources = tied.map(({ service: id }) => index.nodes.get(id)?.source);
  const isAssumed = !hasDump(index.graph) && isOrderAssumed(index.graph, sources);
  const assumption = isAssumed ? ' The order in which their files load is assumed.' : '';
  return say`${start}${reasons.flatMap((reason, place) => say`${place === 0 ? ': ' : '; '}${reason}`)}.${assumption}`;
}

function kindOf({ via }: Listener): 'call' | 'tag' | 'subscriber' {
  return via === 'call' || via === 'subscriber' ? via : 'tag';
}

function byKind(tied: readonly Listener[]): Phrase {
  const words = { call: 'calls on the dispatcher', tag: 'listener tags and attributes', subscriber: 'subscribers' };
  const kinds = [...new Set(tied.map(kindOf))].map((kind) => words[kind]);
  return kinds.length > 1 ? [kinds.join(', then ')] : [];
}

function byDefinition(index: GraphIndex, tied: readonly Listener[]): Phrase {
  const later = tied.findIndex(
    (second, place) =>
      place > 0 && tied[place - 1]?.service !== second.service && kindOf(tied[place - 1] ?? second) === kindOf(second),
  );
  const pair = tied.slice(later - 1, later + 1);
  if (later < 0 || pair.some(({ via }) => via === 'call')) return [];
  const [first = [], second = []] = pair.map(({ service: id }) => {
    const node = index.nodes.get(id);
    return say`${service(id, declaredName(index, id))}${at(node?.discovered ? undefined : node?.source)}`;
  });
  const isByRule = pair.every(({ service: id }) => index.nodes.get(id)?.discovered);
  const cause = isByRule ? say`, as a ${code('resource')} rule goes by file name` : [];
  return say`services in the order of their definitions, so ${first} before ${second}${cause}`;
}

function withinService(tied: readonly Listener[]): Phrase {
  const repeated = tied.find((listener, place) => tied[place + 1]?.service === listener.service);
  const methods = tied.filter(({ service: id }) => id === repeated?.service).map(({ method }) => code(`${method}()`));
  return repeated ? say`${listed(methods)} in the order that their service lists them` : [];
}
