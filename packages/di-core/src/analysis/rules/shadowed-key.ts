import { taggedMembers } from '../../compiler/tagged/members.ts';
import { declaredName } from '../../graph/explain/names.ts';
import { isOrderAssumed } from '../../graph/query/unknowns.ts';
import type { Diagnostic } from '../../model/diagnostic.ts';
import { groupBy } from '../../model/group-by.ts';
import type { Source } from '../../model/origin.ts';
import { quotedList } from '../../model/quoted-list.ts';
import { type FinishedContainer, nameOf } from './rule.ts';
import { distinctQueries, isKeyed } from './tagged-collections.ts';

/** Two members with one key, of which a locator or a keyed iterator keeps the last. */
export function* shadowedKey(container: FinishedContainer): Iterable<Diagnostic> {
  const { index, isOwn } = container;
  for (const { user, query, isLocator } of distinctQueries(container.taggedCollections).filter(isKeyed)) {
    const { members } = taggedMembers(container, query, { keyed: isLocator, user: user.id });
    const certain = members.filter(({ definition }) => !definition.conditional);
    for (const [key, rivals] of groupBy(certain, (member) => member.key)) {
      const winner = rivals.at(-1);
      // To take a vendor's key is how one replaces its member. Only the loss of one's own is a surprise.
      const losers = rivals.filter(({ id, definition }) => id !== winner?.id && isOwn(definition.source));
      const [first] = losers;
      // A library's files may be alternatives, of which an app loads one.
      if (!winner || !first || isOrderAssumed(index.graph, [first.definition.source, winner.definition.source]))
        continue;
      if (bundleOf(first.definition.source) !== bundleOf(winner.definition.source) && isOwn(winner.definition.source))
        continue;
      const names = [...new Set(losers.map(({ id }) => declaredName(index, id)))];
      yield {
        severity: 'warning',
        code: 'shadowed-key',
        message: `"${declaredName(index, winner.id)}" has the same key as ${quotedList(names)} among the services tagged "${query.tag}", so "${nameOf(user)}" finds only the former under "${key}".`,
        hint: `Give each its own key. Of two with one key, the ${winner.priority === first.priority ? 'one declared later' : 'one with the lower priority'} wins.`,
        ids: [...losers.map(({ id }) => id), winner.id],
        source: isOwn(first.tag.origin.source) ? first.tag.origin.source : first.definition.source,
      };
    }
  }
}

/** One of the project's bundles may replace the member of another, as it would a vendor's. */
function bundleOf(source: Source | undefined): string | undefined {
  return /^.*Bundle\//.exec(source?.file ?? '')?.[0];
}
