import { existsSync } from 'node:fs';
import { basename, isAbsolute } from 'node:path';
import type { Graph } from '@di-explorer/core/graph';
import { readRevision } from '../git/read-revision.ts';
import { findRevision, type Revision, UnknownRevision } from '../git/revision.ts';
import { UsageError } from './exit.ts';
import { type LoadOptions, loadProject } from './load.ts';

export interface Side {
  /** As it was typed, but for an absolute path, which must not reach a shared diff. */
  name: string;
  path: string;
  revision?: Revision;
}

/** With one side given, the other is the same path as it is now. A revision alone takes the other side's path. */
export function findSides(first: string, second: string | undefined): [Side, Side] {
  const [before, after] = [split(first), second === undefined ? undefined : split(second)];
  const project = [before.path, after?.path].find((path) => path !== undefined && !isSnapshotName(path)) ?? '.';
  return [
    locate(first, before, project),
    after && second ? locate(second, after, project) : { name: shortened(project), path: project },
  ];
}

export async function loadSide({ path, revision }: Side, options: LoadOptions): Promise<Graph> {
  if (!revision) return (await loadProject(path, options)).graph;
  // A kernel builds the work tree, so a revision has none.
  const { env: environment, strict, with: beside, ignoreDump } = options;
  return readRevision(revision, path, { environment, strict, with: beside, ignoreDump, mayRunCode: true });
}

/** A path that exists wins over a revision of that name. */
function split(text: string): { revision?: string; path?: string } {
  if (existsSync(text)) return { path: text };
  const [, revision = text, path] = /^((?:[^:{]|\{[^}]*\})+):(.*)$/s.exec(text) ?? [];
  return { revision, path: path || undefined };
}

function locate(name: string, parts: ReturnType<typeof split>, project: string): Side {
  const path = parts.path ?? project;
  if (parts.revision === undefined) return { name: shortened(name), path };
  try {
    const revision = findRevision(parts.revision, path);
    return { name: parts.path ? `${parts.revision}:${shortened(path)}` : name, path, revision };
  } catch (error) {
    if (!(error instanceof UnknownRevision)) throw error;
    throw new UsageError(`"${name}" is neither a path nor a revision. ${error.message}`);
  }
}

function shortened(path: string): string {
  return isAbsolute(path) ? basename(path) : path;
}

export function isSnapshotName(path: string): boolean {
  return /(?<!services)\.(?:json|html?)$/i.test(path);
}
