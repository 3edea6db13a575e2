import { createHash } from 'node:crypto';
import { type Graph, patchBetween } from '@di-explorer/core/graph';
import { type Progress, type Project, type WatchList, Workspace } from '@di-explorer/core/projects';
import { isSourceFile } from '../access/file-names.ts';
import { readRevision } from '../git/read-revision.ts';
import { findRevision } from '../git/revision.ts';
import type { CompileInput, GraphVersion, Json, ProjectInput, Tasks } from './tasks.ts';

/** Tidying waits for a pause in the edits, so that it delays no graph. */
const TIDY_AFTER_MS = 2000;

/** Code is read in turns of this length, and a save takes its turn between them. */
const CODE_TURN_MS = 10;

/** Not the whole result of a compile, whose memory is needed for the next. */
interface Latest {
  input: CompileInput;
  graph: Graph;
  files: string[];
  etag: string;
}

/** An open project as its worker thread holds it: the workspace, and the last graph of each environment. */
export class ServedProject {
  readonly #workspace: Workspace;
  readonly #latest = new Map<string | undefined, Latest>();
  /** By environment: the files that its code facts point into. */
  readonly #codeFiles = new Map<string, string[]>();
  readonly #tidyTimer = setTimeout(() => this.#workspace.tidy(), TIDY_AFTER_MS).unref();

  constructor({ provenance: { readableFolders } }: ProjectInput) {
    this.#workspace = new Workspace({ readableFolders });
  }

  async compile(input: CompileInput, onProgress: (progress: Progress) => void): Promise<GraphVersion> {
    const { project, options, changed, whole } = input;
    const last = this.#latest.get(options.environment);
    // After a failure, clients get the whole graph.
    this.#latest.delete(options.environment);
    this.#workspace.update(changed);
    const { graph, files } = await this.#workspace.read(project, { ...options, onProgress });
    this.#tidyTimer.refresh();
    const version = last ? nextVersion(last.graph, last.etag, graph) : wholeVersion(graph);
    this.#latest.set(options.environment, { input, graph, files, etag: version.etag });
    return whole ? { ...version, json: version.json ?? toJson(graph) } : version;
  }

  async variant(input: Tasks['variant']['input']): Promise<GraphVersion> {
    const { project, provenance, revision, ignoreDump, changed } = input;
    const options = { ...input.options, ignoreDump };
    this.#workspace.update(changed);
    if (revision === undefined) return wholeVersion((await this.#workspace.read(project, options)).graph);
    const { readableFolders } = provenance;
    return wholeVersion(
      await readRevision(findRevision(revision, project.path), project.path, { ...options, readableFolders }),
    );
  }

  async code(environment: string): Promise<{ json: Json | undefined }> {
    const input = this.#latest.get(environment)?.input;
    if (input && !(await this.#workspace.prepareCode(input.project, input.options, CODE_TURN_MS)))
      return { json: undefined };
    const read = input && (await this.#workspace.readCode(input.project, input.options));
    this.#codeFiles.set(environment, read?.files ?? []);
    return { json: toJson({ code: read?.code }) };
  }

  recognise({ path }: Project): Project[] {
    return this.#workspace.find(path);
  }

  /** Whether a file is part of the last graph of any environment. */
  hasRead(file: string): boolean {
    const lists = [...[...this.#latest.values()].map(({ files }) => files), ...this.#codeFiles.values()];
    return lists.some((files) => files.includes(file));
  }

  /** Source files are watched in any case, so they are left out. */
  watchList(): WatchList {
    const list = this.#workspace.watchList();
    return { ...list, files: list.files.filter((file) => !isSourceFile(file)) };
  }
}

function wholeVersion(graph: Graph): GraphVersion {
  const json = toJson(graph);
  return { etag: etagOf(json), json };
}

/** The ETag follows from the one before and the patch, so that the whole graph need not be written out. */
function nextVersion(before: Graph, since: string, after: Graph): GraphVersion {
  const patch = before === after ? undefined : patchBetween(before, after);
  if (!patch) return { etag: since };
  const json = toJson(patch);
  return { etag: etagOf(since, json), patch: { since, json } };
}

function toJson(value: unknown): Json {
  return new TextEncoder().encode(JSON.stringify(value));
}

/** Weak, since the bytes on the wire depend on the compression. */
function etagOf(...parts: (string | Json)[]): string {
  const hash = createHash('sha1');
  for (const part of parts) hash.update(part);
  return `W/"${hash.digest('base64url')}"`;
}
