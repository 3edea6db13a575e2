import { isInventedId } from '../../model/invented-id.ts';
import { namedOwner } from '../explain/names.ts';
import type { GraphIndex } from '../graph-index.ts';
import type { GraphNode } from '../types.ts';
import { namespacePath } from './namespaces.ts';

export type Grouping = 'namespace' | 'package' | 'file';

export interface Group {
  /** The whole namespace, package or path. */
  key: string;
  /** The part of the key that the enclosing group does not already say. */
  label: string;
  /** The nodes in here, at any depth. */
  size: number;
  /** Largest first. */
  groups: Group[];
  /** The nodes that are in no subgroup. */
  ids: string[];
  /** It gathers what has no place in the app's structure, and so stands in no layer. */
  isAside?: boolean;
}

interface Path {
  path: string;
  separator: string;
}

const UNGROUPED: Record<Grouping, string> = { namespace: 'Other', package: 'No known package', file: 'No known file' };
/** A top level with fewer sizeable groups than this says too little, so its largest group is split. */
const TELLING_GROUPS = 6;

const ASIDE = { external: 'Outside this input', missing: 'Missing', locators: 'Service locators' };
/** After a vendor's name, these only shelve its packages: 'Symfony\\Bridge\\Twig' is a group, and 'Bridge' is none. */
const SHELVES = new Set(['Bridge', 'Bundle', 'Component', 'Contracts']);

/** A service that nobody named belongs with the one that holds it, or with the only one of its side that it wraps. */
function homeOf(index: GraphIndex, { id, kind, provider }: GraphNode): string {
  // An alias belongs with what it names, and a decorated id with its original.
  if (kind === 'alias') return index.chain(id)?.layers.at(-1)?.service ?? id;
  if (!isInventedId(id)) return id;
  const [owner, [wrapped, another]] = [namedOwner(index, id), index.edgesFrom(id)];
  const wraps = wrapped && !another && index.nodes.get(wrapped.to)?.provider === provider;
  return owner === id && wraps ? wrapped.to : owner;
}

function segmentsOf({ path, separator }: Path, by: Grouping): string[] {
  const segments = path.split(separator).filter(Boolean);
  const [vendor = '', shelf = '', name, ...rest] = segments;
  const isShelved = by === 'namespace' && name !== undefined && SHELVES.has(shelf);
  return isShelved ? [vendor, shelf + separator + name, ...rest] : segments;
}

function pathOf(index: GraphIndex, node: GraphNode, by: Grouping): Path {
  if (node.kind === 'external' || node.kind === 'missing') return { path: ASIDE[node.kind], separator: '/' };
  if (node.id.startsWith('.service_locator.')) return { path: ASIDE.locators, separator: '/' };
  const home = homeOf(index, node);
  const end = home === node.id && node.target === undefined ? node : (index.nodes.get(index.resolve(home)) ?? node);
  if (by === 'namespace') return namespacePath(end);
  if (by === 'file') return { path: (node.source ?? end.source)?.file ?? '', separator: '/' };
  const name = node.package ?? end.package ?? (node.provider === 'app' ? 'My code' : undefined);
  return { path: name ?? '', separator: '/' };
}

function largestFirst(groups: Group[]): Group[] {
  return groups.sort((a, b) => b.size - a.size || (a.key < b.key ? -1 : 1));
}

/** Dissolves groups of one node, and joins a group with its only subgroup. */
function simplify(group: Group, parentKey = ''): Group {
  const idsIn = ({ ids, groups }: Group): string[] => [...ids, ...groups.flatMap(idsIn)];
  const ids = [...group.ids, ...group.groups.filter(({ size }) => size === 1).flatMap(idsIn)];
  const groups = group.groups.filter(({ size }) => size > 1);
  if (group.key !== '' && ids.length === 0 && groups.length === 1 && groups[0]) return simplify(groups[0], parentKey);
  const label = group.key.slice(parentKey === '' ? 0 : parentKey.length + 1);
  return { ...group, label, ids, groups: largestFirst(groups.map((inner) => simplify(inner, group.key))) };
}

/** The top level of the map. Every node is in exactly one group. */
export function groupNodes(index: GraphIndex, by: Grouping, nodes: readonly GraphNode[] = index.graph.nodes): Group[] {
  const root: Group = { key: '', label: '', size: nodes.length, groups: [], ids: [] };
  const byKey = new Map<string, Group>();
  /** The groups down to the end of a path, which are made where they are new. */
  function groupsAlong(path: Path): Group[] {
    const groups: Group[] = [];
    // No real namespace is this deep, and the limit keeps the recursion below shallow.
    for (const segment of segmentsOf(path, by).slice(0, 24)) {
      const outer = groups.at(-1);
      const key = outer ? outer.key + path.separator + segment : segment;
      const group = byKey.get(key) ?? { key, label: segment, size: 0, groups: [], ids: [] };
      if (!byKey.has(key)) (outer ?? root).groups.push(group);
      byKey.set(key, group);
      groups.push(group);
    }
    return groups;
  }

  const byPath = new Map<string, { separator: string; groups: Group[] }>();
  // Those that somebody named come first in their group.
  for (const node of [...nodes.filter(({ id }) => !isInventedId(id)), ...nodes.filter(({ id }) => isInventedId(id))]) {
    const path = pathOf(index, node, by);
    const known = byPath.get(path.path);
    const groups = known?.separator === path.separator ? known.groups : groupsAlong(path);
    if (!known) byPath.set(path.path, { separator: path.separator, groups });
    for (const group of groups) group.size++;
    (groups.at(-1) ?? root).ids.push(node.id);
  }

  const { groups, ids } = simplify(root);
  const isAside = ({ key }: Group): boolean => Object.values(ASIDE).includes(key);
  let top = groups.filter((group) => !isAside(group));
  while (top.filter(({ size }) => size >= root.size / 50).length < TELLING_GROUPS) {
    const split = top.find((group) => group.groups.length > 1 && group.size > root.size / 3);
    if (!split) break;
    const rest = split.ids.length > 1 ? [{ ...split, size: split.ids.length, groups: [] }] : [];
    if (rest.length === 0) ids.push(...split.ids);
    const parts = split.groups.map((group) => ({ ...group, label: group.key }));
    top = largestFirst([...top.filter((group) => group !== split), ...parts, ...rest]);
  }
  const other = ids.length > 0 ? [{ key: ' ', label: UNGROUPED[by], size: ids.length, groups: [], ids }] : [];
  return [...top, ...other, ...groups.filter(isAside).map((group) => ({ ...group, isAside: true }))];
}
