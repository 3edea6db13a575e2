import { deprecationOf } from '../explain/aliases.ts';
import { declaredName, namedOwner } from '../explain/names.ts';
import type { GraphIndex } from '../graph-index.ts';
import { displayId, isAnonymous, type SplitName, splitName } from '../query/names.ts';
import { visibilityOf } from '../query/visibility.ts';
import type { SceneNode } from './scene.ts';

/** A service or an alias, with every mark of the visual language. */
export function serviceNode(index: GraphIndex, id: string): SceneNode {
  const node = index.nodes.get(id) ?? { id, kind: 'missing' };
  const name = displayId(node);
  const { short, namespace } = anonymousName(index, id) ?? labelParts(name);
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
      [namespace || (known ? fallback : node.kind), role, node.scope && 'per request'].filter(Boolean).join(' · ') ||
      undefined,
    name,
    visibility: visibilityOf(node),
    abstract: node.abstract,
    deprecated: deprecationOf(node) !== undefined,
    stale: node.stale !== undefined,
    conditional: node.conditional !== undefined,
    unused: node.unused,
    problems: index.problemsOf(id).filter(({ severity }) => severity !== 'info').length,
  };
}

/** An id that the compiler made up says less than the service's class, and than the service that holds it. */
export function anonymousName(index: GraphIndex, id: string): SplitName | undefined {
  const node = index.nodes.get(id);
  if (!node || !isAnonymous(node) || node.declaredId !== undefined) return undefined;
  const owner = namedOwner(index, id);
  const namespace = owner === id ? 'anonymous' : `anonymous, in ${splitName(declaredName(index, owner)).short}`;
  const short = node.class ? splitName(node.class).short : node.factory?.method && `${node.factory.method}()`;
  return short ? { short, namespace } : undefined;
}

/** The two lines of a name. The first word of a dotted id is not worth a line, so such an id stays whole. */
export function labelParts(name: string): SplitName {
  const parts = splitName(name);
  const isFirstWord = /^[^./\\]+$/.test(parts.namespace) && name.startsWith(`${parts.namespace}.`);
  return isFirstWord ? { short: name, namespace: '' } : parts;
}

/** Whether a text is a dotted id, a namespace or a path. Its end tells the most, so it is cut at the start. */
export function isQualified(text: string): boolean {
  return /^[^ ]*[\\/.][^,]*$/.test(text);
}

/** About what two lines of a card hold. */
const TWO_LINES = 28;

/** A label that may wrap between its words. A longer dotted id gives up its first segments. */
export function onTwoLines(label: string): string {
  let kept = label;
  while (kept.length > TWO_LINES && isQualified(kept) && /^…?[^.]+\.[^.]/.test(kept))
    kept = `…${kept.slice(kept.indexOf('.') + 1)}`;
  return kept.replace(/(?<=[._\\/])|(?<=[a-z])(?=[A-Z])/g, '\u200b');
}
