import { ClassDefaults } from '../../compiler/tagged/class-defaults.ts';
import { locatorIndexOf, taggedMembers } from '../../compiler/tagged/members.ts';
import { describeDrop, droppedTags } from '../../graph/explain/dropped-tags.ts';
import { phraseText } from '../../graph/explain/phrase.ts';
import type { GraphNode } from '../../graph/types.ts';
import type { Diagnostic } from '../../model/diagnostic.ts';
import { once } from '../../model/once.ts';
import { type FinishedContainer, nameOf } from './rule.ts';
import { distinctQueries, isKeyed, type TaggedCollection } from './tagged-collections.ts';

/** A tag, a priority or a key that decoration dropped. */
export function* lostTag(container: FinishedContainer): Iterable<Diagnostic> {
  const { index, isOwn } = container;
  const collections = once(() => distinctQueries(container.taggedCollections));
  for (const inner of index.graph.nodes) {
    if (!inner.movedTags) continue;
    for (const drop of droppedTags(index, inner)) {
      if (drop.by.conditional) continue;
      const { text, advice } = describeDrop(index, inner, drop);
      yield {
        severity: 'warning',
        code: 'lost-tag',
        message: phraseText(text),
        hint: phraseText(advice),
        ids: [drop.by.id, inner.id],
        source: [drop.by, inner].find(({ source }) => isOwn(source))?.source,
      };
    }
    const outer = index.nodes.get(index.resolve(nameOf(inner)));
    if (!outer || outer === inner || ![outer, inner].some(({ source }) => isOwn(source))) continue;
    for (const collection of collections()) yield* lostFromClass(container, inner, outer, collection);
  }
}

/** The tag moves to the decorator, and what the class says about it may stay behind. */
function* lostFromClass(
  container: FinishedContainer,
  inner: GraphNode,
  outer: GraphNode,
  collection: TaggedCollection,
): Iterable<Diagnostic> {
  const { user, query, isLocator } = collection;
  const tag = inner.movedTags?.find(({ name }) => name === query.tag);
  const [original, decorator] = [inner, outer].map(({ id }) => container.builder.definitions.get(id));
  if (!tag || !original || !decorator) return;
  const among = [[outer.id, decorator]] as const;
  const [member] = taggedMembers(container, query, { keyed: isLocator, among: new Map(among) }).members;
  const indexBy = isLocator ? locatorIndexOf(query) : query.indexBy;
  const [was, is] = [original, decorator].map((it) => new ClassDefaults(container, it, { ...query, indexBy }, []));
  if (!member || !was || !is) return;

  const [key, priority] = [was.valueOf('index'), was.valueOf('priority')];
  const states = (attribute: string | undefined): boolean => member.tag.attributes[attribute ?? ''] !== undefined;
  const losesKey = isKeyed(collection) && key !== undefined && !states(indexBy) && is.valueOf('index') === undefined;
  const losesPriority = !isLocator && Boolean(priority) && !states('priority') && member.priority === 0;
  const lost = [...(losesKey ? ['key'] : []), ...(losesPriority ? [`priority ${priority}`] : [])];
  if (lost.length === 0) return;
  yield {
    severity: 'warning',
    code: 'lost-tag',
    message: `The tag "${query.tag}" moves from "${nameOf(inner)}" to its decorator "${nameOf(outer)}", but the ${lost.join(' and the ')} that its class gives it ${lost.length > 1 ? 'do' : 'does'} not. "${nameOf(user)}" gets it ${losesKey ? 'under the decorated id' : 'at priority 0'}.`,
    hint: `AsTaggedItem and the static methods are read from the class that carries the tag. Repeat them on ${outer.class}, or state them on the tag.`,
    ids: [outer.id, inner.id],
    source: [outer.classSource, outer.source, inner.source].find(container.isOwn),
  };
}
