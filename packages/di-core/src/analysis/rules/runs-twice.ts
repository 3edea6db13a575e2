import { phraseText } from '../../graph/explain/phrase.ts';
import { doubleRegistrations } from '../../graph/explain/registered-twice.ts';
import type { Diagnostic } from '../../model/diagnostic.ts';
import { type FinishedContainer, nameOf } from './rule.ts';

/** A listener, subscriber or handler that is registered twice. */
export function* runsTwice({ index, ownServices, isOwn }: FinishedContainer): Iterable<Diagnostic> {
  const reported = new Set<string>();
  // Of two services, the one that was written by hand is the one to change.
  const tagged = ownServices.filter(({ tags }) => tags).sort((a, b) => Number(!b.discovered) - Number(!a.discovered));
  for (const node of tagged) {
    for (const { twin, text, advice, source } of doubleRegistrations(index, node)) {
      if (twin && reported.has(node.id)) continue;
      if (twin) reported.add(twin.id);
      yield {
        severity: 'warning',
        code: 'runs-twice',
        message: twin ? phraseText(text) : `"${nameOf(node)}" is registered twice. ${phraseText(text)}`,
        hint: phraseText(advice),
        ids: twin ? [node.id, twin.id] : [node.id],
        source: isOwn(source) ? source : node.source,
      };
    }
  }
}
