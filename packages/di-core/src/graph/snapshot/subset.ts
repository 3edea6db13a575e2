import { isInventedId } from '../../model/invented-id.ts';
import { callersOf } from '../explain/chain-callers.ts';
import { namedOwner } from '../explain/names.ts';
import { GraphIndex } from '../graph-index.ts';
import type { Graph, GraphNode, Item } from '../types.ts';
import { findingsAbout } from './subset-findings.ts';

/**
 * The part of a graph around some ids. It also holds what would make them a lie if it were missing: whole chains
 * with their bypassers, alias hops, ancestors and anonymous services. Other services appear only as the ids that
 * arguments name, and in the count of each service's omitted users.
 */
export function subsetOf(graph: Graph, ids: Iterable<string>): Graph {
  const index = new GraphIndex(graph);
  const kept = withContext(index, ids);
  const nodes = graph.nodes.filter(({ id }) => kept.has(id)).map((node) => withOmittedUsers(index, node, kept));
  const parameters = parametersUsed(graph, nodes);
  return {
    ...graph,
    ...findingsAbout(graph, kept, parameters),
    nodes,
    edges: graph.edges.filter(({ from, to }) => kept.has(from) && kept.has(to)),
    chains: graph.chains.filter(({ id }) => kept.has(id)),
    parameters: graph.parameters.filter(({ name }) => parameters.has(name)),
    diagnostics: graph.diagnostics.filter(
      ({ ids: concerned }) => concerned?.[0] !== undefined && kept.has(concerned[0]),
    ),
  };
}

function withContext(index: GraphIndex, ids: Iterable<string>): Set<string> {
  const kept = new Set(ids);
  // A set's iterator also visits what is added on the way.
  for (const id of kept) {
    for (const member of membersOfChain(index, id)) kept.add(member);
    for (const chain of index.chainsThrough(id)) kept.add(chain.id);
    for (const { to, kind } of index.edgesFrom(id)) {
      if (kind === 'alias' || kind === 'parent' || isInventedId(to)) kept.add(to);
    }
    // The aliases through which one kept service reaches another.
    for (const { from, to } of index.usersOf(id)) if (kept.has(from)) kept.add(to);
    for (const { to } of index.edgesFrom(id)) if (kept.has(index.resolve(to))) kept.add(to);
  }
  return kept;
}

/** The layers of a decorated id, and the services that enter below the first. */
function membersOfChain(index: GraphIndex, id: string): string[] {
  const chain = index.chain(id);
  if (!chain) return [];
  return chain.layers.flatMap(({ service }, place) => [
    service,
    ...(place > 0 ? callersOf(index, chain, place) : []).map((caller) => caller.id),
  ]);
}

function withOmittedUsers(index: GraphIndex, node: GraphNode, kept: ReadonlySet<string>): GraphNode {
  const users = new Set(index.usersOf(node.id).map(({ from }) => namedOwner(index, from)));
  const omitted = [...users].filter((id) => !kept.has(id) && !index.nodes.get(id)?.abstract).length;
  return omitted > 0 ? { ...node, omittedUsers: omitted + (node.omittedUsers ?? 0) } : node;
}

function parametersUsed(graph: Graph, nodes: readonly GraphNode[]): Set<string> {
  const used = new Set<string>();
  const visit = ({ parameters = [], value }: Pick<Item, 'parameters' | 'value'>): void => {
    for (const name of parameters) used.add(name);
    if (value && typeof value === 'object' && 'items' in value) value.items.forEach(visit);
  };
  for (const node of nodes) {
    const lists = [node.arguments, node.properties, node.getters, ...(node.calls ?? []).map((call) => call.arguments)];
    for (const items of lists) items?.forEach(visit);
  }
  const byName = new Map(graph.parameters.map((parameter) => [parameter.name, parameter]));
  for (const name of used) visit(byName.get(name) ?? { value: null });
  return used;
}
