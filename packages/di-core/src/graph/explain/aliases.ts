import { isDependency } from '../edge-kinds.ts';
import type { GraphIndex } from '../graph-index.ts';
import { isInnerId } from '../query/inner-ids.ts';
import type { Edge, GraphNode, Source } from '../types.ts';
import { describeOrigin } from './origin.ts';
import { code, type Phrase, say } from './phrase.ts';

export interface AliasHop {
  id: string;
  node: GraphNode | undefined;
  /** What this name is, and why it leads on. */
  reason: Phrase;
  source?: Source;
}

/** Every name from this id to the end, the id itself first. */
export function explainAliasPath(index: GraphIndex, id: string): AliasHop[] {
  const path = index.aliasPath(id);
  return path.map((hop, position) => {
    const node = index.nodes.get(hop);
    const circular = position === path.length - 1 && node?.target !== undefined;
    const reason = circular ? say`points back at ${code(node.target ?? '')}: a circle` : describeHop(index, hop, node);
    return { id: hop, node, reason, source: node?.origins?.target?.source ?? node?.source };
  });
}

function describeHop(index: GraphIndex, id: string, node: GraphNode | undefined): Phrase {
  if (!node || node.kind === 'missing') return say`does not exist`;
  if (node.kind === 'external') return say`defined outside this input`;
  if (node.kind === 'service') return say`the service that is built`;
  if (index.chain(id)) return say`decorated, so it points at its outermost decorator`;
  const origin = node.origins?.target;
  if (node.declaredId !== undefined) return say`what ${code(node.declaredId)} pointed at before it was decorated`;
  if (origin?.kind === 'decoration' || isInnerId(index, id)) return say`a decorator's name for the next layer`;
  const role = describeAutowiring(id) ?? say`an alias`;
  if (origin?.kind === 'resource') return say`${role}; this is its only implementation`;
  return !origin || origin.kind === 'declared' || origin.kind === 'dump'
    ? role
    : say`${role}, ${describeOrigin(origin)}`;
}

function describeAutowiring(id: string): Phrase | undefined {
  const name = / (\$\w+)$/.exec(id)?.[1];
  if (name) return say`autowires this type for arguments named ${code(name)}`;
  return isTypeName(id) ? say`autowires this type` : undefined;
}

/** Whether autowiring can look this id up: a class or interface, alone or with an argument's name. */
export function isTypeName(id: string): boolean {
  return /^[A-Z]\w*(?:\\\w+)*$|^[^.].* \$\w+$|#\w+$/.test(id);
}

/** An alias of an alias loses its mark while Symfony compiles, but its users are warned all the same. */
export function deprecationOf(node: GraphNode | undefined): GraphNode['deprecated'] {
  return node?.deprecated ?? node?.droppedDeprecation;
}

/** An id, and then the aliases that lead to it over any number of hops, nearest first. */
export function namesOf(index: GraphIndex, id: string): string[] {
  if (!index.edgesTo(id).some(({ kind }) => kind === 'alias')) return [id];
  const names = new Set([id]);
  for (const name of names) for (const { kind, from } of index.edgesTo(name)) if (kind === 'alias') names.add(from);
  return [...names];
}

/** The aliases that lead to this id over any number of hops, nearest first. */
export function aliasesOf(index: GraphIndex, id: string): GraphNode[] {
  return namesOf(index, id)
    .slice(1)
    .flatMap((alias) => index.nodes.get(alias) ?? []);
}

/** A dump's references point past aliases, so there an alias may have users that the graph does not show. */
export function mayHaveHiddenUses(index: GraphIndex, id: string): boolean {
  const isFromDump = index.graph.project.sources?.some(({ kind }) => kind === 'dump') ?? false;
  return isFromDump && index.nodes.get(id)?.kind === 'alias';
}

/** The dependency edges that go through this id: those that name it, or an alias that leads to it. */
export function usesOf(index: GraphIndex, id: string): Edge[] {
  return namesOf(index, id).flatMap((name) => index.edgesTo(name).filter(isDependency));
}
