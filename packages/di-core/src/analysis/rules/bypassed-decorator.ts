import { isDependency } from '../../graph/edge-kinds.ts';
import { bypassAdvice, callersOf } from '../../graph/explain/chain-callers.ts';
import { phraseText } from '../../graph/explain/phrase.ts';
import type { GraphIndex } from '../../graph/graph-index.ts';
import { neededAmong } from '../../graph/query/needed.ts';
import { isOrderAssumed } from '../../graph/query/unknowns.ts';
import type { Chain } from '../../graph/types.ts';
import type { Diagnostic } from '../../model/diagnostic.ts';
import type { FinishedContainer } from './rule.ts';

/** A consumer that skips a layer. It may be meant, so it is a note. */
export function* bypassedDecorator(container: FinishedContainer): Iterable<Diagnostic> {
  if (!hasSideEntrance(container.index)) return;
  const found = container.index.graph.chains.flatMap((chain) => [...bypassesOf(container, chain)]);
  // A layer may stand in several chains.
  yield* new Map(found.map(({ key, finding }) => [key, finding])).values();
}

/** Whether anything but the layer around it uses an inner layer. To know who does takes an index of all edges. */
function hasSideEntrance(index: GraphIndex): boolean {
  const around = new Map<string, Set<string>>();
  for (const { layers } of index.graph.chains) {
    for (const [place, { service }] of layers.slice(1).entries()) {
      around.set(service, (around.get(service) ?? new Set<string>()).add(layers[place]?.service ?? ''));
    }
  }
  return index.graph.edges.some((edge) => {
    const outer = isDependency(edge) ? around.get(index.resolve(edge.to)) : undefined;
    return outer !== undefined && (outer.size > 1 || !outer.has(edge.from));
  });
}

function* bypassesOf(
  { index, isOwn }: FinishedContainer,
  chain: Chain,
): Iterable<{ key: string; finding: Diagnostic }> {
  const layers = chain.layers.map(({ service }) => index.nodes.get(service));
  // A library's files may be alternatives, and then no app has this chain.
  if (
    isOrderAssumed(
      index.graph,
      layers.slice(0, -1).map((layer) => layer?.source),
    )
  )
    return;
  const callers = layers.slice(1).map((_, at) => callersOf(index, chain, at + 1));
  const callerIds = callers.flat().map(({ id }) => id);
  const needed = new Set(neededAmong(index, chain.id, callerIds));
  for (let place = 1; place < layers.length; place++) {
    for (const { id, edge, reason } of callers[place - 1] ?? []) {
      const caller = index.nodes.get(id);
      const skipped = layers.slice(0, place).filter((layer) => !layer?.conditional);
      // A vendor's service that skips a vendor's layer was built that way.
      const own = isOwn(caller?.source)
        ? caller
        : skipped.every((layer) => isOwn(layer?.source))
          ? skipped[0]
          : undefined;
      if (!reason || !own || skipped.length === 0 || caller?.conditional || needed.has(id)) continue;
      const hint =
        own === caller
          ? phraseText(bypassAdvice(index, chain.id, [id]))
          : `If that caller should pass through your layer too, decorate "${edge.to}".`;
      const finding: Diagnostic = {
        severity: 'info',
        code: 'bypassed-decorator',
        message: phraseText(reason),
        hint,
        ids: [id, chain.id],
        source: own.discovered ? (own.classSource ?? own.source) : own.source,
      };
      yield { key: `${id} ${edge.to}`, finding };
    }
  }
}
