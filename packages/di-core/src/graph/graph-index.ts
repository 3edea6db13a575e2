import { isDependency } from './edge-kinds.ts';
import type { Chain, Diagnostic, Edge, Graph, GraphNode } from './types.ts';

function groupBy<T>(
  values: Iterable<T>,
  keysOf: (value: T) => Iterable<string> | string | undefined,
): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  const add = (key: string, value: T): void => {
    const group = groups.get(key);
    if (group) group.push(value);
    else groups.set(key, [value]);
  };
  for (const value of values) {
    const keys = keysOf(value);
    if (typeof keys === 'string') add(keys, value);
    else for (const key of keys ?? []) add(key, value);
  }
  return groups;
}

/** Look-ups on one graph. Each table is built at its first use. */
export class GraphIndex {
  readonly graph: Graph;
  readonly nodes: ReadonlyMap<string, GraphNode>;
  readonly #aliases = new Set<string>();
  readonly #ends = new Map<string, string>();
  #outgoing?: Map<string, Edge[]>;
  #incoming?: Map<string, Edge[]>;
  #users?: Map<string, Edge[]>;
  #chains?: Map<string, Chain>;
  #chainsByLayer?: Map<string, Chain[]>;
  #problems?: Map<string, Diagnostic[]>;
  #renamed?: Map<string, GraphNode[]>;

  constructor(graph: Graph) {
    this.graph = graph;
    const nodes = new Map<string, GraphNode>();
    for (const node of graph.nodes) {
      nodes.set(node.id, node);
      if (node.target !== undefined) this.#aliases.add(node.id);
    }
    this.nodes = nodes;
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
    if (!this.#aliases.has(id)) return id;
    const path = new Set([id]);
    let end = id;
    for (const hop of path) {
      const known = this.#ends.get(hop);
      end = known ?? hop;
      const target = known === undefined ? this.nodes.get(hop)?.target : undefined;
      if (target !== undefined) path.add(target);
    }
    for (const hop of path) this.#ends.set(hop, end);
    return end;
  }

  /** The node that was declared under this id, which decoration may have renamed since. */
  declaredAs(id: string): GraphNode | undefined {
    this.#renamed ??= groupBy(this.graph.nodes, (node) => node.declaredId);
    return this.#renamed.get(id)?.[0] ?? this.nodes.get(id);
  }

  edgesFrom(id: string): readonly Edge[] {
    this.#outgoing ??= groupBy(this.graph.edges, (edge) => edge.from);
    return this.#outgoing.get(id) ?? [];
  }

  /** The edges that name exactly this id. */
  edgesTo(id: string): readonly Edge[] {
    this.#incoming ??= groupBy(this.graph.edges, (edge) => edge.to);
    return this.#incoming.get(id) ?? [];
  }

  /** The dependency edges that end at this service, directly or through aliases. */
  usersOf(id: string): readonly Edge[] {
    this.#users ??= groupBy(this.graph.edges, (edge) => (isDependency(edge) ? this.resolve(edge.to) : undefined));
    return this.#users.get(id) ?? [];
  }

  /** The chain of a decorated id. */
  chain(id: string): Chain | undefined {
    this.#chains ??= new Map(this.graph.chains.map((chain) => [chain.id, chain]));
    return this.#chains.get(id);
  }

  /** The chains in which this service is a layer. */
  chainsThrough(id: string): readonly Chain[] {
    this.#chainsByLayer ??= groupBy(this.graph.chains, (chain) => chain.layers.map((layer) => layer.service));
    return this.#chainsByLayer.get(id) ?? [];
  }

  problemsOf(id: string): readonly Diagnostic[] {
    this.#problems ??= groupBy(this.graph.diagnostics, (diagnostic) => new Set(diagnostic.ids));
    return this.#problems.get(id) ?? [];
  }
}
