import type { Edge, GraphNode } from '../../graph/types.ts';
import type { Diagnostic } from '../../model/diagnostic.ts';
import { once } from '../../model/once.ts';
import { placeText } from '../../model/origin.ts';
import { type FinishedContainer, nameOf } from './rule.ts';

const INJECTING = new Set<Edge['kind']>(['argument', 'call', 'property', 'getter', 'factory']);

/** The user's own service is, or is given, an instance of a class whose comment says `@deprecated`. */
export function* deprecatedClass(container: FinishedContainer): Iterable<Diagnostic> {
  const { index, classes, ownServices, isOwn } = container;
  const isDeprecated = (name: string | null | undefined): name is string =>
    Boolean(name && classes.find(name)?.deprecated);
  const finding = (node: GraphNode, relation: string, className: string): Diagnostic => {
    const declared = classes.find(className)?.source;
    return {
      severity: 'warning',
      code: 'deprecated',
      message: `"${nameOf(node)}" ${relation} ${className}, which is marked @deprecated.`,
      hint: declared && `Its comment, above ${placeText(declared)}, may name the successor.`,
      cause: `deprecated ${className}`,
      ids: [node.id],
      source: node.discovered ? node.classSource : node.source,
    };
  };
  const isMarked = ({ id, kind, class: name }: GraphNode): boolean =>
    kind === 'service' ? isDeprecated(name) : id.includes('\\') && isDeprecated(id);
  // To ask about every vendor service would read hundreds of classes.
  const usedIds = once(
    () => new Set(ownServices.flatMap(({ id }) => index.edgesFrom(id)).flatMap(({ to }) => [to, index.resolve(to)])),
  );
  const concernsUser = ({ id, provider }: GraphNode): boolean => provider !== 'vendor' || usedIds().has(id);
  const marked = new Set(index.graph.nodes.filter((node) => concernsUser(node) && isMarked(node)));
  if (marked.size === 0) return;

  for (const node of ownServices) {
    if (node.deprecated) continue;
    // Deprecated code may use more of the same.
    if (marked.has(node)) {
      if (node.class && !isOwn(node.classSource)) yield finding(node, 'is an instance of', node.class);
      continue;
    }
    for (const { to, kind } of index.edgesFrom(node.id)) {
      if (!INJECTING.has(kind) || to === node.decorates?.innerId) continue;
      const [named, end] = [index.nodes.get(to), index.nodes.get(index.resolve(to))];
      // Which class stands behind a vendor's id is the vendor's business, unless the id is that class.
      const used = [named, end].find((it) => it && marked.has(it) && (isOwn(it.source) || isDeprecated(to)));
      if (used) yield finding(node, 'uses', used.class ?? used.id);
    }
  }
}
