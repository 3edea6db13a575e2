import { displayId, type GraphIndex, splitName } from '@di-explorer/core/graph';
import type { SceneNode } from '../canvas/scene.ts';

/** A service or an alias, with every mark of the visual language. */
export function serviceNode(index: GraphIndex, id: string): SceneNode {
  const node = index.nodes.get(id) ?? { id, kind: 'missing' };
  const name = displayId(node);
  const { short, namespace } = splitName(name);
  const known = node.kind === 'service' || node.kind === 'alias';
  const fallback = node.class && node.class !== name ? splitName(node.class).short : undefined;
  return {
    id,
    service: id,
    shape: node.kind,
    label: short,
    detail: namespace || (known ? fallback : node.kind),
    name,
    visibility: known ? (node.public ? 'public' : 'private') : undefined,
    abstract: node.abstract,
    deprecated: node.deprecated !== undefined,
    unused: node.unused,
    problems: index.problemsOf(id).filter(({ severity }) => severity !== 'info').length,
  };
}
