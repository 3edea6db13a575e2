import {
  deprecationOf,
  type GraphIndex,
  type GraphNode,
  isInventedId,
  isTypeName,
  usesOf,
} from '@di-explorer/core/graph';
import { perGraph } from '../../state/per-graph.ts';

export interface AliasGroup {
  title: string;
  hint: string;
  nodes: GraphNode[];
}

function isMadeByCompiler(index: GraphIndex, { id, declaredId, origins }: GraphNode): boolean {
  const isInner = declaredId !== undefined || id.endsWith('.inner') || origins?.target?.kind === 'decoration';
  return isInventedId(id) || isInner || index.chain(id) !== undefined;
}

const GROUPS = {
  deprecated: { title: 'Deprecated', hint: 'aliases and services, with who still uses them' },
  public: { title: 'Public aliases', hint: 'get() can fetch these' },
  type: { title: 'Autowiring aliases', hint: 'what a type is wired to' },
  private: { title: 'Other private aliases', hint: 'can only be injected' },
  made: { title: 'Made by the compiler', hint: 'decorated ids and inner names' },
};

function groupOf(index: GraphIndex, node: GraphNode): keyof typeof GROUPS | undefined {
  if (deprecationOf(node)) return 'deprecated';
  if (node.kind !== 'alias') return undefined;
  if (isMadeByCompiler(index, node)) return 'made';
  if (node.public) return 'public';
  return isTypeName(node.id) ? 'type' : 'private';
}

/** Each alias, and each deprecated service, in one group; what needs attention comes first. */
export const aliasGroups = perGraph((index: GraphIndex): AliasGroup[] => {
  const usesLeft = (node: GraphNode): number => (deprecationOf(node) ? usesOf(index, node.id).length : 0);
  return Object.entries(GROUPS).map(([name, group]) => ({
    ...group,
    nodes: index.graph.nodes.filter((node) => groupOf(index, node) === name).sort((a, b) => usesLeft(b) - usesLeft(a)),
  }));
});

export const aliasIds = perGraph((index: GraphIndex) =>
  aliasGroups(index).flatMap(({ nodes }) => nodes.flatMap(({ id, kind }) => (kind === 'alias' ? id : []))),
);
