import type { LoadContext } from '../config/context.ts';
import type { Graph, GraphNode } from '../graph/types.ts';
import { once } from '../model/once.ts';
import { namespaceOwners, type Owner } from './namespace-owners.ts';

/** Says whose the nodes are that no file declares. What is not the app's came from a bundle. */
export function addProviders({ nodes }: Graph, context: LoadContext): void {
  const open = nodes.filter((node) => node.provider === undefined && node.kind !== 'missing');
  if (open.length === 0) return;
  const ownerOf = namespaceOwners(context);
  const byId = once(() => new Map(nodes.map((node) => [node.id, node])));
  const ownerBehind = (id: string | undefined): Owner | undefined => {
    const node = id === undefined ? undefined : byId().get(id);
    return node?.provider && { provider: node.provider, package: node.package };
  };
  const byName = ({ class: className, declaredId, id }: GraphNode): Owner | undefined =>
    ownerOf(className ?? (declaredId ?? id).replace(/ \$.*/, ''));

  for (const node of open) Object.assign(node, byName(node));
  for (const node of open) {
    if (node.provider === undefined)
      Object.assign(node, ownerBehind(node.owner ?? node.target) ?? { provider: 'vendor' });
  }
}
