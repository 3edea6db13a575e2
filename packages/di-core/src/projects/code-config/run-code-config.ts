import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, dirname, extname, join, relative, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Inspection, InspectionRequest } from '../../builder/inspection.ts';
import { isWithin } from '../../files/is-within.ts';
import type { Graph } from '../../graph/types.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Source } from '../../model/origin.ts';
import { type CompiledProject, type CompileOptions, type Project, ProjectError } from '../project.ts';

export interface ChildRequest extends InspectionRequest {
  path: string;
  resultFile: string;
}

export interface ChildResult {
  inspection?: Inspection;
  failure?: { message: string; stack: string };
  /** The absolute paths of the modules that were loaded. */
  modules: string[];
}

/** Runs a di.config.ts. If that fails, the graph is empty and has the cause as its diagnostic. */
export function runCodeConfig(
  project: Project,
  options: CompileOptions,
  output?: string,
): CompiledProject & { code?: string } {
  if (options.readableFolders)
    throw new ProjectError(`"${basename(project.path)}" is code, and this input is not trusted.`);
  const { root, path } = project;
  const environment = options.environment ?? 'dev';
  const { inspection, failure, modules } = runChild(project, environment, output);
  const isOwn = (file: string): boolean =>
    isWithin(root, file) && !relative(root, file).split(sep).includes('node_modules');
  const paths = [...new Set([path, ...modules.filter(isOwn), ...(inspection?.files ?? [])])];
  const nameOf = (file: string): string => relative(root, file).replaceAll(sep, '/');
  const graph =
    inspection?.graph ?? failedGraph(project, environment, failure?.message, placeOf(failure, paths, nameOf));
  const folders = [...new Set([root, ...paths.map((file) => dirname(file)), ...(inspection?.folders ?? [])])];
  return { graph, code: inspection?.code, files: paths.map(nameOf), folders };
}

function runChild({ name, path, root }: Project, environment: string, output: string | undefined): ChildResult {
  const folder = mkdtempSync(join(tmpdir(), 'di-explorer-config-'));
  const request: ChildRequest = { name, path, output, resultFile: join(folder, 'result.json') };
  const extension = extname(import.meta.url);
  const script = fileURLToPath(new URL(`./code-config.worker${extension}`, import.meta.url));
  // Run from source, our own script needs the loader too.
  const loader =
    extension === '.ts' ? ['--import', pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href] : [];
  try {
    const { error, status, signal } = spawnSync(process.execPath, [...loader, script, JSON.stringify(request)], {
      cwd: root,
      env: { ...process.env, APP_ENV: environment },
      // What the project's code prints must not mix with the data on stdout.
      stdio: ['ignore', 2, 2],
      timeout: LIMITS.codeConfigSeconds * 1000,
      killSignal: 'SIGKILL',
    });
    if (existsSync(request.resultFile)) return JSON.parse(readFileSync(request.resultFile, 'utf8'));
    const timedOut = (error as NodeJS.ErrnoException | undefined)?.code === 'ETIMEDOUT';
    const message = timedOut
      ? `It did not finish within ${LIMITS.codeConfigSeconds} seconds.`
      : (error?.message ?? `It ended its process early (${signal ?? `exit code ${status}`}).`);
    return { modules: [], failure: { message, stack: '' } };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The first line of the project that the error mentions. */
function placeOf(failure: ChildResult['failure'], paths: readonly string[], nameOf: (path: string) => string): Source {
  for (const line of failure?.stack.split('\n') ?? []) {
    const path = paths.find((it) => line.includes(`${it}:`) || line.includes(`${pathToFileURL(it).href}:`));
    const position = /:(\d+):(\d+)/.exec(line);
    if (path && position) return { file: nameOf(path), line: Number(position[1]), column: Number(position[2]) || 1 };
  }
  return { file: nameOf(paths[0] ?? ''), line: 1 };
}

function failedGraph({ name, path, root }: Project, environment: string, cause = '', source: Source): Graph {
  const message = `"${basename(path)}" fails: ${cause.replaceAll(root + sep, '').replace(/\s*\n\s*/g, ' ')}`;
  return {
    format: 'di-explorer-graph',
    version: 1,
    project: { name, kind: 'typescript', environment },
    nodes: [],
    edges: [],
    chains: [],
    parameters: [],
    diagnostics: [{ severity: 'error', code: 'syntax-error', message, source }],
  };
}
