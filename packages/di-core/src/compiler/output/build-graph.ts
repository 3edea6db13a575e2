import type { Diagnostic, Edge, Graph, GraphNode, Parameter } from '../../graph/types.ts';
import { aliasEndsOf, CONTAINER_ID } from '../alias-ends.ts';
import type { Compilation } from '../compilation.ts';
import { chainsOf } from './chains.ts';
import { edgesOf } from './edges.ts';
import { foldWarnings } from './fold-warnings.ts';
import { aliasNode, serviceNode } from './nodes.ts';
import { providerOf } from './providers.ts';
import { exportValue, unlessEmpty } from './values.ts';

/** The compiled container as a graph. Services keep their order of declaration, so the output is deterministic. */
export function buildGraph(compilation: Compilation, project: Graph['project']): Graph {
  const { builder, classes, settings } = compilation;
  const endOf = aliasEndsOf(builder);
  const edges = edgesOf(builder, endOf);
  const declared: GraphNode[] = [];
  for (const [id, definition] of builder.definitions) declared.push(serviceNode(id, definition));
  for (const [id, alias] of builder.aliases) declared.push(aliasNode(id, alias));
  const owners = new Map<string, ReturnType<typeof providerOf>>();
  for (const node of declared) {
    const file = node.source?.file;
    if (file !== undefined && !owners.has(file)) owners.set(file, providerOf(file, settings));
    if (file !== undefined) Object.assign(node, owners.get(file));
    if (node.class) node.classSource = classes.find(node.class)?.source;
  }
  return {
    format: 'di-explorer-graph',
    version: 1,
    project,
    nodes: [...declared, ...undeclaredNodes(compilation, edges)],
    edges,
    chains: chainsOf(builder, endOf),
    parameters: parametersOf(compilation),
    diagnostics: diagnosticsOf(compilation),
    gaps: unlessEmpty(builder.gaps),
  };
}

function undeclaredNodes({ builder, settings }: Compilation, edges: readonly Edge[]): GraphNode[] {
  const ids = new Set<string>();
  for (const { to } of edges) if (!builder.has(to)) ids.add(to);
  return [...ids].map((id): GraphNode => {
    if (id === CONTAINER_ID) {
      const { containerClass = 'Symfony\\Component\\DependencyInjection\\ContainerInterface' } = settings.dialect;
      return { id, kind: 'external', class: containerClass, public: true, synthetic: true };
    }
    return {
      id,
      kind: settings.isWhole || id === '.inner' ? 'missing' : 'external',
      declaredId: builder.renamedExternals.get(id),
    };
  });
}

function parametersOf({ builder }: Compilation): Parameter[] {
  return [...builder.parameters].map(([name, { value, origin, written, parameters, deprecated, replaced }]) => {
    return { name, value: exportValue(value), source: origin.source, written, parameters, deprecated, replaced };
  });
}

const SEVERITIES = ['error', 'warning', 'info'];

/** The worst first, then by place. A file that is read twice reports its problems once. */
export function diagnosticsOf({ builder }: Compilation): Diagnostic[] {
  const rank = ({ severity }: Diagnostic): number => SEVERITIES.indexOf(severity);
  // Of two that say the same, the worse comes later and stays.
  const distinct = new Map(
    builder.diagnostics
      .toSorted((a, b) => rank(b) - rank(a))
      .map((it) => [`${it.source?.file}:${it.source?.line}:${it.message}`, it]),
  );
  const fileOf = (diagnostic: Diagnostic): string => diagnostic.source?.file ?? '';
  const sorted = [...distinct.values()].sort(
    (a, b) =>
      rank(a) - rank(b) ||
      Number(fileOf(a) > fileOf(b)) - Number(fileOf(a) < fileOf(b)) ||
      (a.source?.line ?? 0) - (b.source?.line ?? 0),
  );
  return foldWarnings(sorted);
}
