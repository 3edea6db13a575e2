import { isCollectedByFramework, mayCollect } from '../../model/collected-tags.ts';
import { groupBy } from '../../model/group-by.ts';
import { isInventedId } from '../../model/invented-id.ts';
import type { GraphIndex } from '../graph-index.ts';
import type { CodeFacts, GraphNode } from '../types.ts';
import { listeningOf } from './events.ts';
import { hasDump } from './unknowns.ts';

/** The project's own services that neither the platform, nor a service in use, nor any code leads to. */
export function unreachedServices(index: GraphIndex, code: Pick<CodeFacts, 'uses'> | undefined): GraphNode[] {
  const { nodes } = index.graph;
  const fetched = groupBy(code?.uses.filter(({ kind }) => kind === 'service') ?? [], (use) => use.class);
  const classes = new Set(nodes.flatMap((node) => (node.kind === 'service' ? node.class : [])));
  const reached = new Set(nodes.filter((node) => isEntry(index, node)).map(({ id }) => id));
  // What a service's class fetches counts once that service is reached. Any other code may run at any time.
  for (const [className, uses] of fetched) if (!classes.has(className)) for (const { name } of uses) reached.add(name);
  for (const id of reached) {
    for (const { to } of index.edgesFrom(id)) reached.add(to);
    for (const { name } of fetched.get(index.nodes.get(id)?.class ?? '') ?? []) reached.add(name);
  }
  return nodes.filter((node) => isOwnService(node) && !reached.has(node.id));
}

function isOwnService({ kind, provider, id, abstract, synthetic, stale }: GraphNode): boolean {
  return (
    kind === 'service' &&
    provider === 'app' &&
    !isInventedId(id) &&
    !abstract &&
    !synthetic &&
    stale?.change !== 'removed'
  );
}

/** Whether something other than the project's own config may ask for it. */
function isEntry(index: GraphIndex, node: GraphNode): boolean {
  if (node.unused && hasDump(index.graph)) return false;
  if (node.provider !== 'app' || node.synthetic || listeningOf(index, node.id).length > 0) return true;
  const tags = node.tags?.map(({ name }) => name) ?? [];
  if (tags.some(isCollectedByFramework) || (hasDump(index.graph) && node.public && tags.some(mayCollect))) return true;
  if (!hasDump(index.graph) && tags.some((tag) => mayCollect(tag) && !isInjected(index, node, tag))) return true;
  // It has taken the place of something that is not the project's.
  const original = index.nodes.get(index.chainsThrough(node.id)[0]?.layers.at(-1)?.service ?? node.id);
  return original?.provider !== 'app' || (node.replaced ?? []).some(({ source }) => isVendorFile(index, source?.file));
}

/** Where a service takes a tag's members, that service decides whether they are used. */
function isInjected(index: GraphIndex, { id }: GraphNode, tag: string): boolean {
  return index.usersOf(id).some((edge) => edge.tag === tag);
}

function isVendorFile({ graph }: GraphIndex, file: string | undefined): boolean {
  return file !== undefined && !graph.nodes.some(({ source, provider }) => provider === 'app' && source?.file === file);
}
