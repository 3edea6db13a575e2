import { deprecationOf } from '../explain/aliases.ts';
import type { GraphIndex } from '../graph-index.ts';
import { displayId, isAnonymous, splitName } from '../query/names.ts';
import { visibilityOf } from '../query/visibility.ts';
import type { SceneNode } from './scene.ts';

/** A service or an alias, with every mark of the visual language. */
export function serviceNode(index: GraphIndex, id: string): SceneNode {
  const node = index.nodes.get(id) ?? { id, kind: 'missing' };
  const name = displayId(node);
  // An id that the compiler made up says less than the class.
  const { short, namespace } =
    isAnonymous(node) && node.class && name === id
      ? { short: splitName(node.class).short, namespace: 'anonymous' }
      : splitName(name);
  const known = node.kind === 'service' || node.kind === 'alias';
  const other = node.target ?? node.class;
  const fallback = other && other !== name ? `${node.target ? '→ ' : ''}${splitName(other).short}` : undefined;
  // Decoration leaves two nodes of one name: the alias that callers use, and the service that it renamed.
  const role = node.declaredId !== undefined && (node.decorates ? 'inner' : 'original');
  return {
    id,
    service: id,
    shape: node.kind,
    label: short,
    detail:
      [withCutMarked(name, namespace) || (known ? fallback : node.kind), role, node.scope && 'per request']
        .filter(Boolean)
        .join(' · ') || undefined,
    name,
    visibility: visibilityOf(node),
    abstract: node.abstract,
    deprecated: deprecationOf(node) !== undefined,
    stale: node.stale !== undefined,
    unused: node.unused,
    problems: index.problemsOf(id).filter(({ severity }) => severity !== 'info').length,
  };
}

/** Under a dotted id stands either its start or its class, and a bare word could be taken for either. */
function withCutMarked(name: string, namespace: string): string {
  return namespace && name.startsWith(`${namespace}.`) ? `${namespace}.…` : namespace;
}
