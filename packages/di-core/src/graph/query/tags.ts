import type { GraphIndex } from '../graph-index.ts';
import type { Tag } from '../types.ts';
import { askedTags, inferConsumers, type TagConsumer } from './tag-consumers.ts';

export interface TagMember {
  id: string;
  /** A service may carry one tag several times. */
  tags: Tag[];
  /** That of the first tag, which is the one that Symfony sorts by. */
  priority?: number;
}

export interface TagUse {
  name: string;
  /** In injection order: that which a consumer really gets, where one gets them all, and else by priority. */
  members: TagMember[];
  consumers: TagConsumer[];
  /** Whether a consumer gave the order. If not, the order of `members` means nothing. */
  exact: boolean;
}

function priorityOf({ attributes }: Tag): number | undefined {
  const priority = attributes?.priority;
  const number = typeof priority === 'string' ? Number.parseInt(priority, 10) : priority;
  return typeof number === 'number' && !Number.isNaN(number) ? number : undefined;
}

function sortMembers(index: GraphIndex, use: TagUse): void {
  use.members.sort((a, b) => (b.priority ?? 0) - (a.priority ?? 0));
  // A locator is keyed, so its order says nothing.
  for (const { receives } of use.consumers.filter(({ kind }) => kind !== 'locator')) {
    const places = new Map<string, number>();
    for (const id of receives) if (!places.has(index.resolve(id))) places.set(index.resolve(id), places.size);
    if (!use.members.every(({ id }) => places.has(id) || index.nodes.get(id)?.abstract)) continue;
    use.members.sort((a, b) => (places.get(a.id) ?? places.size) - (places.get(b.id) ?? places.size));
    use.exact = true;
    return;
  }
}

/** Every tag that is carried or asked for, by name. */
export function tagUses(index: GraphIndex): Map<string, TagUse> {
  const uses = new Map<string, TagUse>();
  function useOf(name: string): TagUse {
    const use = uses.get(name) ?? { name, members: [], consumers: [], exact: false };
    uses.set(name, use);
    return use;
  }

  for (const node of index.graph.nodes) {
    for (const tag of node.tags ?? []) {
      const { members } = useOf(tag.name);
      const last = members.at(-1);
      if (last?.id === node.id) last.tags.push(tag);
      else members.push({ id: node.id, tags: [tag], priority: priorityOf(tag) });
    }
  }
  for (const [tag, consumer] of askedTags(index)) useOf(tag).consumers.push(consumer);
  for (const use of uses.values()) {
    const members = use.members.map(({ id }) => id).filter((id) => !index.nodes.get(id)?.abstract);
    if (use.consumers.length === 0) use.consumers = inferConsumers(index, use.name, members);
    sortMembers(index, use);
  }
  return new Map([...uses].sort(([a], [b]) => (a < b ? -1 : 1)));
}
