import type { Diagnostic, Edge, Graph, GraphNode, Parameter } from '../../graph/types.ts';
import type { Definition } from '../../model/definition.ts';
import { aliasEndsOf, CONTAINER_ID } from '../alias-ends.ts';
import type { Compilation } from '../compilation.ts';
import type { ServiceOutput, Whereabouts } from '../memory/kept-nodes.ts';
import { chainsOf } from './chains.ts';
import { dependencyEdges, structuralEdges } from './edges.ts';
import { foldWarnings } from './fold-warnings.ts';
import { aliasNode, exportedClass, serviceNode } from './nodes.ts';
import { providersByFile } from './providers.ts';
import { exportValue, unlessEmpty } from './values.ts';

/** The compiled container as a graph. Services keep their order of declaration, so the output is deterministic. */
export function buildGraph(compilation: Compilation, project: Graph['project']): Graph {
  const { builder, classes, settings, memory } = compilation;
  const endOf = aliasEndsOf(builder);
  const providerOf = providersByFile(settings);
  const outputOf = memory?.nodes.reusing(builder.definitions, exportService) ?? exportService;
  const structureOf = structuralEdges(builder, endOf);
  const nodes: GraphNode[] = [];
  const edges: Edge[] = [];
  const undeclared = new Set<string>();
  const add = (edge: Edge): void => {
    edges.push(edge);
    if (!builder.has(edge.to)) undeclared.add(edge.to);
  };
  builder.definitions.forEach((definition, id) => {
    const owner = definition.source && providerOf(definition.source.file);
    const className = exportedClass(definition);
    const classSource = className ? classes.sourceOf(className) : undefined;
    const output = outputOf(id, definition, { provider: owner?.provider, package: owner?.package, classSource });
    nodes.push(output.node);
    if (definition.parent || definition.decorates) structureOf(id, definition).forEach(add);
    // All that a settled service needs is declared, but for the container.
    for (const edge of output.edges) {
      if (definition.settled && edge.to !== CONTAINER_ID) edges.push(edge);
      else add(edge);
    }
  });
  for (const [id, alias] of builder.aliases) {
    const { source } = alias.origin;
    nodes.push(Object.assign(aliasNode(id, alias), source && providerOf(source.file)));
    add({ from: id, to: alias.target, kind: 'alias' });
  }
  return {
    format: 'di-explorer-graph',
    version: 1,
    project,
    nodes: nodes.concat(undeclaredNodes(compilation, undeclared)),
    edges,
    chains: chainsOf(builder, endOf),
    parameters: parametersOf(compilation),
    diagnostics: diagnosticsOf(compilation),
    gaps: unlessEmpty(builder.gaps),
  };
}

function exportService(id: string, definition: Definition, whereabouts: Whereabouts): ServiceOutput {
  return { node: serviceNode(id, definition, whereabouts), edges: dependencyEdges(id, definition) };
}

function undeclaredNodes({ builder, settings }: Compilation, ids: ReadonlySet<string>): GraphNode[] {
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
