import { isInventedId } from '../../model/invented-id.ts';
import { shortClassName } from '../explain/names.ts';
import type { GraphIndex } from '../graph-index.ts';
import { hasDump } from '../query/unknowns.ts';
import type { GraphNode } from '../types.ts';

/** Names for a graph's nodes that do not depend on the ids that the compiler made up. */
export class StableNames {
  readonly index: GraphIndex;
  /** A dump's references name a chain's outermost layer instead of its id. */
  readonly #hasDump: boolean;
  readonly #skipsAliases: boolean;
  readonly #innerIds = new Set<string>();
  readonly #layerNames = new Map<string, string>();
  readonly #chainByOutermost = new Map<string, string>();
  readonly #nextLayer = new Map<string, string>();

  /** With `skipsAliases`, a reference counts as what it ends at, which is all that a dump alone records. */
  constructor(index: GraphIndex, skipsAliases: boolean) {
    const { graph } = index;
    this.index = index;
    this.#hasDump = hasDump(graph);
    this.#skipsAliases = skipsAliases;
    for (const { decorates } of graph.nodes) if (decorates?.innerId) this.#innerIds.add(decorates.innerId);
    for (const { id, layers } of graph.chains) {
      const seen = new Map<string, number>();
      // From the inside, so that a new outer layer of the same class renames no other.
      for (const [place, { service }] of [...layers.entries()].reverse()) {
        const [node, next] = [this.index.nodes.get(service), layers[place + 1]];
        if (next) this.#nextLayer.set(service, next.service);
        if (place === 0 && !this.#chainByOutermost.has(service)) this.#chainByOutermost.set(service, id);
        if (!node || !this.#isMadeUp(node) || this.#layerNames.has(service)) continue;
        const name = `${shortClassName(node.class ?? node.parent ?? 'layer')} in ${node.decorates?.stack ?? id}`;
        seen.set(name, (seen.get(name) ?? 0) + 1);
        this.#layerNames.set(service, seen.get(name) === 1 ? name : `${name} (${seen.get(name)})`);
      }
    }
  }

  /** The id as declared. A layer with a made-up id goes by its class. */
  nameOf(id: string): string {
    return this.#layerNames.get(id) ?? this.index.nodes.get(id)?.declaredId ?? id;
  }

  /** A service with a made-up id is compared by its content, as a part of whatever holds it. */
  isAnonymous(node: GraphNode): boolean {
    return this.#isMadeUp(node) && !this.#layerNames.has(node.id);
  }

  /** An alias that exists only because something is decorated. */
  isPlumbing(node: GraphNode): boolean {
    if (node.kind !== 'alias' || node.declaredId !== undefined) return false;
    return this.#isInner(node.id) || this.index.declaredAs(node.id) !== node;
  }

  /** What `user` is given under this id. `isCollected`: a tag, not a person, chose the id. */
  targetOf(user: string, written: string, isCollected: boolean): string {
    const end = this.index.resolve(written);
    const id = this.#skipsAliases ? end : written;
    if (end === this.#nextLayer.get(user)) return '.inner';
    const chain = isCollected || this.#hasDump || this.#skipsAliases ? this.#chainByOutermost.get(id) : undefined;
    return chain ?? (this.#isInner(id) ? `${this.nameOf(end)} (inner)` : this.nameOf(id));
  }

  #isInner(id: string): boolean {
    return this.#innerIds.has(id) || id.endsWith('.inner');
  }

  /** People may start an id with a dot too, to hide it. */
  #isMadeUp({ id, declaredId = id, owner, decorates, source, origins }: GraphNode): boolean {
    if (!isInventedId(declaredId)) return false;
    const isLayerOfStack = decorates?.stack !== undefined || declaredId !== id;
    const isFromDump = !source || origins?.class?.kind === 'dump' || origins?.target?.kind === 'dump';
    return owner !== undefined || isLayerOfStack || isFromDump || /^\.\d+_/.test(id);
  }
}
