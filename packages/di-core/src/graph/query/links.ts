import { isDependency } from '../edge-kinds.ts';
import type { GraphIndex } from '../graph-index.ts';
import type { Edge } from '../types.ts';

/** All the edges from one service to another, where `to` is the end of any aliases. */
export interface Link {
  from: string;
  to: string;
  edges: Edge[];
}

export type LinkSide = 'needs' | 'users';

/** Who really gets what. Each service's links are worked out at their first use. */
export class Links {
  readonly index: GraphIndex;
  readonly #kinds: readonly string[];
  readonly #known = { needs: new Map<string, Link[]>(), users: new Map<string, Link[]>() };

  /** With no `kinds`, every kind of dependency counts and no structural edge does. */
  constructor(index: GraphIndex, kinds: readonly string[] = []) {
    this.index = index;
    this.#kinds = kinds;
  }

  follows(edge: Edge): boolean {
    return this.#kinds.length === 0 ? isDependency(edge) : this.#kinds.includes(edge.kind);
  }

  of(id: string, side: LinkSide): readonly Link[] {
    const known = this.#known[side].get(id);
    if (known) return known;
    const { index } = this;
    const edges =
      side === 'needs'
        ? index.edgesFrom(id)
        : [...index.usersOf(id), ...index.edgesTo(id).filter((edge) => !isDependency(edge))];

    const byEnd = new Map<string, Link>();
    for (const edge of edges) {
      if (!this.follows(edge)) continue;
      const [from, to] = [edge.from, isDependency(edge) ? index.resolve(edge.to) : edge.to];
      const end = side === 'needs' ? to : from;
      const link = byEnd.get(end) ?? { from, to, edges: [] };
      link.edges.push(edge);
      byEnd.set(end, link);
    }
    const links = [...byEnd.values()];
    this.#known[side].set(id, links);
    return links;
  }
}
