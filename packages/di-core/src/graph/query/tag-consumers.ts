import { mayCollect } from '../../model/collected-tags.ts';
import { groupBy } from '../../model/group-by.ts';
import type { GraphIndex } from '../graph-index.ts';
import { perNode } from '../per-graph.ts';
import type { Edge, GraphNode, Item } from '../types.ts';
import { itemsOf } from './node-items.ts';

/** A service that is given a tag's members. */
export interface TagConsumer {
  id: string;
  via: string;
  /** A `locator` is looked up by key, so it has no order. A `collector` gets them from its platform, one by one. */
  kind: 'array' | 'iterator' | 'locator' | 'collector';
  /** The ids that it receives, in order. */
  receives: string[];
  /** The key of each, where they are more than positions. */
  keys?: (string | number)[];
  /** Nothing in its definition names the tag. It is given every member, as when a compiler pass has collected them. */
  isInferred?: boolean;
}

const COLLECTOR_TAGS = new Set(['service_collector', 'service_id_collector']);

type Asked = [tag: string, consumer: TagConsumer];

const askedInDefinitions = perNode((node) => {
  const asked: Asked[] = [];
  for (const {
    item: { value },
    via,
  } of itemsOf(node)) {
    if (typeof value === 'object' && value !== null && 'items' in value && value.tagged)
      asked.push([value.tagged.tag, { id: node.id, via, kind: value.kind, ...membersIn(value.items) }]);
  }
  return asked;
});

/** The tags that services ask for, each with what the service gets. */
export function askedTags(index: GraphIndex): Asked[] {
  const { nodes, edges } = index.graph;
  const inDefinitions = askedInDefinitions(index);
  const taggedEdges = groupBy(
    edges.filter(({ tag }) => tag !== undefined),
    ({ from }) => from,
  );
  const all: Asked[] = [];
  nodes.forEach((node, at) => {
    const [written = [], given] = [inDefinitions[at], taggedEdges.get(node.id)];
    if (written.length > 0 || given || node.tags?.some(({ name }) => COLLECTOR_TAGS.has(name)))
      all.push(...askedBy(node, written, given ?? []));
  });
  return all;
}

function askedBy(node: GraphNode, written: readonly Asked[], taggedEdges: readonly Edge[]): Asked[] {
  const { id } = node;
  const asked = [...written];
  // What a platform hands over outside the definition shows only in the edges.
  const edges = taggedEdges.filter(({ tag }) => !written.some(([name]) => name === tag));
  for (const group of groupBy(edges, ({ tag, via }) => `${tag} ${via}`).values()) {
    const { tag = '', via = '' } = group[0] ?? {};
    asked.push([tag, { id, via, kind: 'collector', receives: group.map(({ to }) => to) }]);
  }
  for (const { name, attributes } of node.tags ?? []) {
    const tag = attributes?.tag ?? (attributes?.['…'] ? undefined : (node.declaredId ?? id));
    if (COLLECTOR_TAGS.has(name) && typeof tag === 'string' && !asked.some(([other]) => other === tag))
      asked.push([tag, { id, via: name, kind: 'collector', receives: [] }]);
  }
  return asked;
}

/** The services that are given all of a tag's members in one place, and little else there. */
export function inferConsumers(index: GraphIndex, tag: string, members: readonly string[]): TagConsumer[] {
  if (members.length < 2 || !mayCollect(tag) || /listener|subscriber/.test(tag)) return [];
  const placeOf = ({ from, via }: Edge): string => `${from} ${via}`;
  const places = new Map(index.usersOf(members[0] ?? '').map((edge) => [placeOf(edge), edge]));
  return [...places.values()].flatMap(({ from, via = '', kind, lazy, tag: named }): TagConsumer | [] => {
    const receives = index.edgesFrom(from).flatMap((edge) => (edge.via === via ? edge.to : []));
    const ends = new Set(receives.map((id) => index.resolve(id)));
    if (named !== undefined || ends.size > members.length * 1.25 || !members.every((id) => ends.has(id))) return [];
    const given = itemsOf(index.nodes.get(from) ?? { id: from, kind: 'service' }).flatMap((it) =>
      it.via === via ? it.item : [],
    );
    const keyed = kind === 'call' ? undefined : membersIn(given);
    const shape = kind === 'locator' ? kind : kind === 'call' ? 'collector' : lazy ? 'iterator' : 'array';
    return { id: from, via, kind: shape, receives, ...(keyed?.receives.length && keyed), isInferred: true };
  });
}

function membersIn(items: readonly Item[]): Pick<TagConsumer, 'receives' | 'keys'> {
  const members = items.flatMap(({ key, value }) =>
    typeof value === 'object' && value?.kind === 'reference' ? { key, id: value.id } : [],
  );
  const isKeyed =
    members.some(({ key }) => typeof key === 'string') ||
    items.some(({ key }, at) => items.length === members.length && key !== at);
  return { receives: members.map(({ id }) => id), ...(isKeyed && { keys: members.map(({ key }) => key) }) };
}
