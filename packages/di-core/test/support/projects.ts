import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Graph, GraphNode } from '../../src/graph/index.ts';
import { type CompileOptions, compileProject, findProjects } from '../../src/projects/index.ts';

export type Files = Record<string, string | Uint8Array>;

/** Writes the files to a temporary folder for as long as `use` runs. */
export function withFolder<T>(files: Files, use: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'di-explorer-test-'));
  try {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The graph as a client sees it: after JSON, so without the fields that are undefined. */
export function compilePath(path: string, options: CompileOptions = {}): Graph {
  const [project] = findProjects(path);
  return JSON.parse(JSON.stringify(compileProject(project, options).graph));
}

export function compileFiles(files: Files, options: CompileOptions = {}): Graph {
  return withFolder(files, (folder) => compilePath(folder, options));
}

/** One `config/services.yaml`, taken as the whole container unless told otherwise. */
export function compileYaml(yaml: string, options: CompileOptions = { strict: true }): Graph {
  return compileFiles({ 'config/services.yaml': yaml }, options);
}

export function nodeOf(graph: Graph, id: string): GraphNode {
  const node = graph.nodes.find((candidate) => candidate.id === id);
  if (!node) throw new Error(`The graph has no "${id}", only: ${graph.nodes.map((it) => it.id).join(', ')}`);
  return node;
}

export function argumentsOf(graph: Graph, id: string) {
  return (nodeOf(graph, id).arguments ?? []).map((item) => item.value);
}

/** Each diagnostic as 'severity code file:line'. */
export function problemsOf(graph: Graph): string[] {
  return graph.diagnostics.map((it) => `${it.severity} ${it.code} ${it.source?.file}:${it.source?.line}`);
}
