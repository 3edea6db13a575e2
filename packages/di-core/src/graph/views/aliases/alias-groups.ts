import { isInventedId } from '../../../model/invented-id.ts';
import { deprecationOf, isTypeName, usesOf } from '../../explain/aliases.ts';
import type { GraphIndex } from '../../graph-index.ts';
import { perGraph } from '../../per-graph.ts';
import { isInnerId } from '../../query/inner-ids.ts';
import { visibilityOf } from '../../query/visibility.ts';
import type { GraphNode } from '../../types.ts';

export interface AliasGroup {
  title: string;
  hint: string;
  nodes: GraphNode[];
}

function isMadeByCompiler(index: GraphIndex, { id }: GraphNode): boolean {
  return isInventedId(id) || isInnerId(index, id) || index.chain(id) !== undefined;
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
  if (visibilityOf(node) === 'public') return 'public';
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
