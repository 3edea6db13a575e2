import type { GraphIndex } from '../graph-index.ts';
import type { GraphNode, Tag } from '../types.ts';
import { mention } from './names.ts';
import { code, listed, type Phrase, say } from './phrase.ts';

/** A tag that decoration took from a service, and that a decorator's own tag of that name then replaced. */
export interface DroppedTag {
  tag: Tag;
  by: GraphNode;
  /** The attributes that the decorator's tag lacks, or has with another value. */
  attributes: string[];
}

export function droppedTags(index: GraphIndex, inner: GraphNode): DroppedTag[] {
  const layers = index.chainsThrough(inner.id)[0]?.layers.map(({ service }) => service) ?? [];
  const outward = layers.slice(0, layers.indexOf(inner.id)).reverse();
  return (inner.movedTags ?? []).flatMap((tag) => {
    if (!tag.attributes) return [];
    for (const by of outward.flatMap((id) => index.nodes.get(id) ?? [])) {
      const own = [...(by.tags ?? []), ...(by.movedTags ?? [])].filter((it) => it.name === tag.name && isOwnTag(it));
      if (own.length === 0) continue;
      const [attributes = []] = own.map((it) => lostAttributes(tag, it)).sort((a, b) => a.length - b.length);
      return attributes.length > 0 ? { tag, by, attributes } : [];
    }
    return [];
  });
}

/** A dump does not say whose a tag was. */
function isOwnTag({ origin }: Tag): boolean {
  return origin?.kind !== 'decoration' && origin?.kind !== 'dump';
}

/** A decorator that states a priority of its own means it. */
function lostAttributes({ attributes: before = {} }: Tag, { attributes: after = {} }: Tag): string[] {
  const isLost = (name: string): boolean =>
    name === 'priority'
      ? after.priority === undefined && Boolean(before.priority)
      : before[name] !== null && JSON.stringify(before[name]) !== JSON.stringify(after[name]);
  return Object.keys(before).filter(isLost);
}

export function describeDrop(
  index: GraphIndex,
  inner: GraphNode,
  { tag, by, attributes }: DroppedTag,
): { text: Phrase; advice: Phrase } {
  const { priority } = tag.attributes ?? {};
  const lost = attributes.map((name) =>
    name === 'priority' && typeof priority === 'number' ? `priority ${priority}` : code(name),
  );
  return {
    text: say`The decorator ${mention(index, by.id)} has a ${code(tag.name)} tag of its own, which replaces that of ${mention(index, inner.id)}. Lost: ${listed(lost)}.`,
    advice: say`Take the tag off the decorator, which then gets the one from inside, or repeat its attributes there.`,
  };
}
