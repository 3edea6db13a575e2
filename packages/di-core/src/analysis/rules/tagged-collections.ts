import type { GraphIndex } from '../../graph/graph-index.ts';
import { itemsOf } from '../../graph/query/node-items.ts';
import type { GraphNode, Item } from '../../graph/types.ts';
import type { Source } from '../../model/origin.ts';
import type { TagQuery } from '../../model/value.ts';

/** An iterator or a locator that a tag fills, as one service is given it. */
export interface TaggedCollection {
  user: GraphNode;
  query: TagQuery;
  isLocator: boolean;
  items: readonly Item[];
  source: Source | undefined;
}

export function taggedCollectionsOf(index: GraphIndex): TaggedCollection[] {
  const users = new Set(index.graph.edges.filter(({ kind }) => kind === 'tagged').map(({ from }) => from));
  return [...users].flatMap((id) => {
    const user = index.nodes.get(id);
    return user && !user.abstract && !user.conditional ? collectionsOf(user) : [];
  });
}

function collectionsOf(user: GraphNode): TaggedCollection[] {
  const isLocatorService = user.tags?.some(({ name }) => name === 'container.service_locator') ?? false;
  return itemsOf(user).flatMap(({ item: { value, origin } }) => {
    if (value === null || typeof value !== 'object' || !('items' in value) || !value.tagged) return [];
    const isLocator = value.kind === 'locator' || isLocatorService;
    return { user, query: value.tagged, isLocator, items: value.items, source: origin?.source ?? user.source };
  });
}

/** One collection for each way in which a tag is asked for. */
export function distinctQueries(collections: readonly TaggedCollection[]): TaggedCollection[] {
  const byQuery = collections.map((it) => [JSON.stringify([it.query, it.isLocator]), it] as const);
  return [...new Map(byQuery.reverse()).values()].reverse();
}

export function isKeyed({ isLocator, query }: TaggedCollection): boolean {
  return isLocator || query.indexBy !== undefined || query.defaultIndexMethod !== undefined;
}

export function memberIdOf({ value }: Item): string | undefined {
  return typeof value === 'object' && value?.kind === 'reference' ? value.id : undefined;
}
