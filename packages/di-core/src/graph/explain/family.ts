import type { GraphIndex } from '../graph-index.ts';
import type { GraphNode } from '../types.ts';

export interface FamilyMember {
  id: string;
  /** The compiled id of its parent. Left out for the root. */
  parent?: string;
  depth: number;
}

/** A root definition and all that descend from it, depth first. */
export interface Family {
  root: string;
  members: FamilyMember[];
}

/** Parents are merged before decoration, so a decorated parent means the original, not its decorator. */
function parentOf(index: GraphIndex, node: GraphNode | undefined): string | undefined {
  if (node?.parent === undefined) return undefined;
  const hops = new Set([node.parent]);
  for (const hop of hops) {
    const declared = index.declaredAs(hop);
    if (declared?.target === undefined) return declared?.id ?? hop;
    hops.add(declared.target);
  }
  return node.parent;
}

/** The parent first, the root last. A circle stops before the first repeat. */
export function ancestorsOf(index: GraphIndex, id: string): string[] {
  const line = new Set([id]);
  for (const member of line) {
    const parent = parentOf(index, index.nodes.get(member));
    if (parent !== undefined) line.add(parent);
  }
  return [...line].slice(1);
}

/** Every family of parents and children, the largest first. */
export function familiesOf(index: GraphIndex): Family[] {
  const children = new Map<string, string[]>();
  const hasParent = new Set<string>();
  for (const node of index.graph.nodes) {
    const parent = parentOf(index, node);
    if (parent === undefined) continue;
    hasParent.add(node.id);
    const siblings = children.get(parent) ?? [];
    siblings.push(node.id);
    children.set(parent, siblings);
  }

  const placed = new Set<string>();
  const families: Family[] = [];
  const grow = (root: string): void => {
    const members: FamilyMember[] = [];
    const pending: FamilyMember[] = [{ id: root, depth: 0 }];
    for (let member = pending.pop(); member; member = pending.pop()) {
      if (placed.has(member.id)) continue;
      placed.add(member.id);
      members.push(member);
      for (const id of children.get(member.id)?.toReversed() ?? []) {
        pending.push({ id, parent: member.id, depth: member.depth + 1 });
      }
    }
    families.push({ root, members });
  };
  for (const id of children.keys()) if (!hasParent.has(id)) grow(id);
  // What is left hangs on a circle of parents, which has no root: cut it open at one of its members.
  for (const id of children.keys()) if (!placed.has(id)) grow(ancestorsOf(index, id).at(-1) ?? id);
  return families.sort((a, b) => b.members.length - a.members.length);
}
