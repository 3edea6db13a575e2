import { groupBy, groupByEach } from '../model/group-by.ts';
import { isDependency } from './edge-kinds.ts';
import { listChanges } from './list-changes.ts';
import type { Chain, Diagnostic, Edge, Graph, GraphNode } from './types.ts';

/** What has no key lies under `undefined`, where nothing looks. */
type Table<Value> = Map<string | undefined, Value[]>;
type EdgeKey = (edge: Edge) => string | undefined;

/** A copy of a table in which the rows of some keys are gathered again. The others are shared. */
function regroup(
  table: Table<Edge>,
  edges: readonly Edge[],
  keyOf: EdgeKey,
  stale: (string | undefined)[],
): Table<Edge> {
  if (stale.length === 0) return table;
  const keys = new Set(stale);
  const rows = groupBy(
    edges.filter((edge) => keys.has(keyOf(edge))),
    keyOf,
  );
  const next = new Map(table);
  for (const key of keys) if (key !== undefined) next.set(key, rows.get(key) ?? []);
  return next;
}

const sourceOf: EdgeKey = (edge) => edge.from;
const targetOf: EdgeKey = (edge) => edge.to;

/** Look-ups on one graph. Each table is built at its first use. */
export class GraphIndex {
  readonly graph: Graph;
  readonly nodes: ReadonlyMap<string, GraphNode>;
  readonly #aliases: string[] = [];
  #lineage: object = {};
  #ends?: Map<string, string>;
  #outgoing?: Table<Edge>;
  #incoming?: Table<Edge>;
  #users?: Table<Edge>;
  #chains?: Map<string, Chain>;
  #chainsByLayer?: Table<Chain>;
  #problems?: Table<Diagnostic>;
  #renamed?: Table<GraphNode>;

  constructor(graph: Graph) {
    this.graph = graph;
    const nodes = new Map<string, GraphNode>();
    for (const node of graph.nodes) {
      nodes.set(node.id, node);
      if (node.target !== undefined) this.#aliases.push(node.id);
    }
    this.nodes = nodes;
  }

  /** The same object for an index and for all that follow it by `next()`. */
  get lineage(): object {
    return this.#lineage;
  }

  /** The index of a later graph. It takes over what the changes leave valid, and this one stays as it is. */
  next(graph: Graph): GraphIndex {
    const next = new GraphIndex(graph);
    next.#lineage = this.#lineage;
    if (graph.diagnostics === this.graph.diagnostics) next.#problems = this.#problems;
    if (graph.chains === this.graph.chains) [next.#chains, next.#chainsByLayer] = [this.#chains, this.#chainsByLayer];

    const { gone, added } = listChanges(this.graph.edges, graph.edges);
    if (added.length > graph.edges.length / 2) return next;
    const changed = [...gone, ...added];
    next.#outgoing = this.#outgoing && regroup(this.#outgoing, graph.edges, sourceOf, changed.map(sourceOf));
    next.#incoming = this.#incoming && regroup(this.#incoming, graph.edges, targetOf, changed.map(targetOf));
    if (this.#users) {
      // An edge that is as it was still gets another service where its alias now ends elsewhere.
      const aliases = [...this.#aliases, ...next.#aliases];
      const ids = [...changed.map(({ to }) => to), ...aliases.filter((id) => this.resolve(id) !== next.resolve(id))];
      const stale = ids.flatMap((id) => [this.resolve(id), next.resolve(id)]);
      next.#users = regroup(this.#users, graph.edges, next.#usedBy, stale);
    }
    return next;
  }

  /** Every id from this one to the end of its aliases. In a circle, it stops before the first repeat. */
  aliasPath(id: string): string[] {
    const path = new Set([id]);
    for (const hop of path) {
      const target = this.nodes.get(hop)?.target;
      if (target !== undefined) path.add(target);
    }
    return [...path];
  }

  /** The id that a caller of this one really gets. */
  resolve(id: string): string {
    return this.#aliasEnds().get(id) ?? id;
  }

  /** The node that was declared under this id, which decoration may have renamed since. */
  declaredAs(id: string): GraphNode | undefined {
    this.#renamed ??= groupBy(this.graph.nodes, (node) => node.declaredId);
    return this.#renamed.get(id)?.[0] ?? this.nodes.get(id);
  }

  edgesFrom(id: string): readonly Edge[] {
    this.#outgoing ??= groupBy(this.graph.edges, sourceOf);
    return this.#outgoing.get(id) ?? [];
  }

  /** The edges that name exactly this id. */
  edgesTo(id: string): readonly Edge[] {
    this.#incoming ??= groupBy(this.graph.edges, targetOf);
    return this.#incoming.get(id) ?? [];
  }

  /** The dependency edges that end at this service, directly or through aliases. */
  usersOf(id: string): readonly Edge[] {
    this.#users ??= groupBy(this.graph.edges, this.#usedBy);
    return this.#users.get(id) ?? [];
  }

  /** The chain of a decorated id. */
  chain(id: string): Chain | undefined {
    this.#chains ??= new Map(this.graph.chains.map((chain) => [chain.id, chain]));
    return this.#chains.get(id);
  }

  /** The chains in which this service is a layer. */
  chainsThrough(id: string): readonly Chain[] {
    this.#chainsByLayer ??= groupByEach(this.graph.chains, (chain) => chain.layers.map((layer) => layer.service));
    return this.#chainsByLayer.get(id) ?? [];
  }

  problemsOf(id: string): readonly Diagnostic[] {
    this.#problems ??= groupByEach(this.graph.diagnostics, (diagnostic) => new Set(diagnostic.ids));
    return this.#problems.get(id) ?? [];
  }

  readonly #usedBy: EdgeKey = (edge) => (isDependency(edge) ? this.resolve(edge.to) : undefined);

  /** Filled in the graph's order, so that the end of a circle does not depend on who asks first. */
  #aliasEnds(): Map<string, string> {
    if (this.#ends) return this.#ends;
    const ends = new Map<string, string>();
    for (const id of this.#aliases) {
      if (ends.has(id)) continue;
      const path = new Set([id]);
      let end = id;
      for (const hop of path) {
        const known = ends.get(hop);
        end = known ?? hop;
        const further = known === undefined ? this.nodes.get(hop)?.target : undefined;
        if (further !== undefined) path.add(further);
      }
      for (const hop of path) ends.set(hop, end);
    }
    this.#ends = ends;
    return ends;
  }
}
