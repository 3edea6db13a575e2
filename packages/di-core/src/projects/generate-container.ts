import { resolve } from 'node:path';
import { TypeScriptReader } from '../classes/typescript/typescript-reader.ts';
import { buildGraph } from '../compiler/output/build-graph.ts';
import { runPasses } from '../compiler/pipeline.ts';
import type { LoadContext } from '../config/context.ts';
import type { Diagnostic } from '../graph/types.ts';
import { runCodeConfig } from './code-config/run-code-config.ts';
import { openProject, readConfig } from './open-project.ts';
import { type CompiledProject, type CompileOptions, type Project, ProjectError } from './project.ts';

export interface GeneratedContainer {
  /** Absent where there are errors. */
  code?: string;
  diagnostics: Diagnostic[];
  /** What it was made from: the files as the project names them, and the absolute folders that were listed. */
  files: string[];
  folders: string[];
}

/** A TypeScript project's container as the text of a module at `output`. The project is taken as the whole container. */
export async function generateContainer(
  project: Project,
  output: string,
  options: CompileOptions = {},
): Promise<GeneratedContainer> {
  const { code, graph, files, folders } = project.runsCode
    ? runCodeConfig(project, options, resolve(output))
    : await fromConfig(project, resolve(output), options);
  const { diagnostics } = graph;
  return {
    code: diagnostics.some(({ severity }) => severity === 'error') ? undefined : code,
    diagnostics,
    files,
    folders,
  };
}

async function fromConfig(
  project: Project,
  output: string,
  options: CompileOptions,
): Promise<CompiledProject & { code: string }> {
  const context = openProject(project, { ...options, strict: true });
  const { reader } = context.classes;
  if (!(reader instanceof TypeScriptReader)) {
    throw new ProjectError(
      `"${project.name}" is not a TypeScript project. Name a folder with package.json and config/services.*, or a di.config.ts.`,
    );
  }
  const [{ createPlan }, { moduleText }] = await Promise.all([
    import('../runtime/plan/create-plan.ts'),
    import('../runtime/generate/module-text.ts'),
  ]);
  readConfig(project, context);
  if (project.path === project.root && ![...context.files.contributing.values()].includes('config')) {
    throw new ProjectError(`"${project.name}" builds its container in code. To run that, name its di.config.ts.`);
  }
  refuseExtensionConfig(context);
  runPasses(context, context.passes);
  const code = moduleText(context, createPlan(context), reader, output);
  return {
    code,
    graph: buildGraph(context, { name: project.name, kind: project.kind, environment: context.settings.environment }),
    files: [...context.files.contributing.keys()],
    folders: [...context.files.folders],
  };
}

/** Without its extension, the module would silently lack services. */
function refuseExtensionConfig({ builder }: LoadContext): void {
  for (const key of builder.extensionConfig.keys()) {
    const hint = 'Extensions are code: register it in a di.config.ts, and compile that file.';
    builder.report({
      severity: 'error',
      code: 'invalid-config',
      message: `No extension reads the config "${key}".`,
      hint,
    });
  }
}
