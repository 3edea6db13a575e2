import { resolve } from 'node:path';
import type { Graph } from '../graph/types.ts';
import type { Plan } from '../runtime/plan/plan.ts';
import type { CodeCompilation } from './code-compilation.ts';

/**
 * The process that runs a di.config.ts keeps a list under this global key, and each builder adds itself to it.
 * The project may use another copy of this package than the command does, so the two share nothing but this protocol.
 */
export const INSPECTED = Symbol.for('di-explorer.inspected-builders');

export interface InspectionRequest {
  name: string;
  /** Asks for the generated module too, as it would stand at this absolute path. */
  output?: string;
}

export interface Inspection {
  graph: Graph;
  code?: string;
  /** Absolute. */
  files: string[];
  folders: string[];
}

export interface Inspected {
  builder: object;
  inspect(request: InspectionRequest): Promise<Inspection>;
}

export function inspectedBuilders(): Inspected[] | undefined {
  return (globalThis as { [INSPECTED]?: Inspected[] })[INSPECTED];
}

export async function inspect(
  compilation: CodeCompilation,
  plan: Plan,
  { name, output }: InspectionRequest,
): Promise<Inspection> {
  const [{ buildGraph }, { moduleText }] = await Promise.all([
    import('../compiler/output/build-graph.ts'),
    import('../runtime/generate/module-text.ts'),
  ]);
  const files = compilation.open();
  const { sources } = compilation.reader;
  const code = output && sources && moduleText(compilation, plan, sources, output);
  const graph = buildGraph(compilation, {
    name,
    kind: 'typescript',
    environment: compilation.settings.environment,
    strict: true,
  });
  return {
    graph,
    code,
    files: [...files.contributing.keys()].map((file) => resolve(files.root, file)),
    folders: [...files.folders],
  };
}
