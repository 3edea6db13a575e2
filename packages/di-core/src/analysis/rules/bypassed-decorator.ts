import { bypassAdvice, callersOf } from '../../graph/explain/chain-callers.ts';
import { phraseText } from '../../graph/explain/phrase.ts';
import type { Diagnostic } from '../../model/diagnostic.ts';
import type { FinishedContainer } from './rule.ts';

/** A consumer that skips a layer, where either of the two is the user's. It may be meant, so it is a note. */
export function* bypassedDecorator({ index, isOwn }: FinishedContainer): Iterable<Diagnostic> {
  const reported = new Set<string>();
  for (const chain of index.graph.chains) {
    const layers = chain.layers.map(({ service }) => index.nodes.get(service));
    for (let place = 1; place < layers.length; place++) {
      const skipped = layers.slice(0, place).filter((layer) => !layer?.conditional);
      for (const { id, edge, reason } of skipped.length > 0 ? callersOf(index, chain, place) : []) {
        const caller = index.nodes.get(id);
        const own = [caller, ...skipped].find((node) => isOwn(node?.source));
        if (!reason || !own || caller?.conditional || layers.includes(caller) || reported.has(`${id} ${edge.to}`))
          continue;
        reported.add(`${id} ${edge.to}`);
        yield {
          severity: 'info',
          code: 'bypassed-decorator',
          message: phraseText(reason),
          hint:
            own === caller
              ? phraseText(bypassAdvice(index, chain.id, [id]))
              : `If that caller should pass through your layer too, decorate "${edge.to}".`,
          ids: [id, chain.id],
          source: own.source,
        };
      }
    }
  }
}
