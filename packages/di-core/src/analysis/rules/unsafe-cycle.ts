import { join } from 'node:path';
import { parametersUsedAtOnce } from '../../classes/php/constructor-uses.ts';
import { isDependency } from '../../graph/edge-kinds.ts';
import { declaredName } from '../../graph/explain/names.ts';
import type { Edge, GraphNode } from '../../graph/types.ts';
import { cyclicComponents } from '../../model/components.ts';
import type { Diagnostic } from '../../model/diagnostic.ts';
import { type FinishedContainer, isOwnService } from './rule.ts';
import { memberIdOf } from './tagged-collections.ts';

type Finding = Pick<Diagnostic, 'message' | 'hint' | 'ids' | 'source'>;

/** A cycle that Symfony compiles, and that misbehaves when it runs. */
export function* unsafeCycle(container: FinishedContainer): Iterable<Diagnostic> {
  for (const finding of [...selfCollectors(container), ...usedTooEarly(container)]) {
    yield { severity: 'warning', code: 'unsafe-cycle', ...finding };
  }
}

function* selfCollectors(container: FinishedContainer): Iterable<Finding> {
  const { index } = container;
  for (const { user, query, isLocator, items, source } of container.taggedCollections) {
    const members = items.flatMap((item) => memberIdOf(item) ?? []).map((id) => index.resolve(id));
    const layers = index.chainsThrough(user.id).map((chain) => chain.layers[0]?.service);
    const itself = members.find((id) => id === user.id || layers.includes(id));
    // A locator builds only what it is asked for, and the user may have said that it wants itself.
    if (itself === undefined || isLocator || query.excludeSelf === false) continue;
    const name = declaredName(index, user.id);
    const through = itself === user.id ? '' : `, through its decorator "${itself}"`;
    yield {
      message: `"${name}" is a member of its own iterator over "${query.tag}"${through}, so calling every member recurses without end.`,
      hint: `Keep the tag off it, or leave it out with "exclude: [${itself}]" (Symfony 6.1 and later).`,
      ids: [...new Set([user.id, itself])],
      source,
    };
  }
}

/** A setter or a lazy collection breaks a cycle only while nobody uses the other side during construction. */
function* usedTooEarly(container: FinishedContainer): Iterable<Finding> {
  const { index } = container;
  const lazyIds = new Set(container.builder.where(({ lazy }) => lazy?.value).map(([id]) => id));
  const isEager = (edge: Edge): boolean => !edge.lazy && (lazyIds.size === 0 || !lazyIds.has(index.resolve(edge.to)));
  const breakers = new Set(
    index.graph.edges.filter((edge) => isSetter(edge) || edge.lazy || edge.kind === 'factory').map(({ from }) => from),
  );
  const needs = (id: string): Edge[] =>
    index.edgesFrom(id).filter((edge) => isDependency(edge) && (isEager(edge) || isOpenedAtOnce(container, edge)));
  const targets = (id: string): string[] => needs(id).map(({ to }) => index.resolve(to));
  const starts = [...breakers].filter((id) => isOwnService(container, index.nodes.get(id)));

  for (const members of cyclicComponents(starts, targets)) {
    if (members.length < 2) continue;
    const group = new Set(members);
    const inside = (id: string): Edge[] => needs(id).filter(({ to }) => group.has(index.resolve(to)));
    for (const node of members.flatMap((id) => index.nodes.get(id) ?? []).filter((it) => isOwnService(container, it))) {
      for (const edge of inside(node.id)) {
        const end = index.resolve(edge.to);
        const finding = edge.lazy
          ? openedInCycle(container, node, edge, members)
          : usedBeforeSetter(container, node, edge, inside(end).find(isSetter));
        if (finding) yield finding;
        if (finding) break;
      }
    }
  }
}

function isSetter({ kind }: Edge): boolean {
  return kind === 'call' || kind === 'property';
}

/** Whether the constructor loops over this iterator, and so builds every member. */
function isOpenedAtOnce(container: FinishedContainer, edge: Edge): boolean {
  const node = edge.kind === 'tagged' ? container.index.nodes.get(edge.from) : undefined;
  return node !== undefined && isOwnService(container, node) && useInConstructor(container, node, edge) === 'loop';
}

function useInConstructor({ files, classes }: FinishedContainer, node: GraphNode, { via }: Edge): string | undefined {
  const file = node.class && !node.factory ? classes.method(node.class, '__construct')?.source?.file : undefined;
  if (!file?.endsWith('.php') || !via?.startsWith('$')) return undefined;
  return files.facts(join(files.root, file), parametersUsedAtOnce)?.[via.slice(1)];
}

function openedInCycle(
  { index }: FinishedContainer,
  node: GraphNode,
  edge: Edge,
  members: string[],
): Finding | undefined {
  const member = index.resolve(edge.to);
  // A member that takes it through a setter still needs it before the loop has ended.
  if (member === node.id || node.lazy) return undefined;
  const name = declaredName(index, node.id);
  return {
    message: `The constructor of "${name}" loops over ${edge.via}, whose member "${declaredName(index, member)}" needs "${name}" in turn, so it is built again and again.`,
    hint: 'Keep the iterator, and loop over it at first use.',
    ids: [node.id, ...members.filter((id) => id !== node.id)],
    source: node.source,
  };
}

function usedBeforeSetter(
  container: FinishedContainer,
  node: GraphNode,
  edge: Edge,
  setter: Edge | undefined,
): Finding | undefined {
  if (!setter) return undefined;
  const isCalled =
    edge.kind === 'factory' || (edge.kind === 'argument' && useInConstructor(container, node, edge) === 'call');
  if (!isCalled) return undefined;
  const { index } = container;
  const [name, other, injected] = [node.id, setter.from, index.resolve(setter.to)].map((id) => declaredName(index, id));
  const use = edge.kind === 'factory' ? `is made by ${edge.via} of "${other}"` : `calls "${other}" in its constructor`;
  return {
    message: `"${name}" ${use}, before ${setter.via} has given that service "${injected}", which needs "${name}" first.`,
    hint: `Break the cycle: give "${injected}" a service closure in place of "${name}", and call that at first use.`,
    ids: [...new Set([node.id, setter.from, index.resolve(setter.to)])],
    source: node.source,
  };
}
