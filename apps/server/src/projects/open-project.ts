import { basename, dirname } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { GraphVariant, ProjectEvents, ProjectSummary } from '@di-explorer/core/graph';
import type { CompileOptions, Project } from '@di-explorer/core/projects';
import { Refusal } from '../http/refusal.ts';
import { FolderWatcher } from '../watch/folder-watcher.ts';
import { CompileThread, type ThreadOptions } from './compile-thread.ts';
import { LiveGraph } from './live-graph.ts';
import type { CompiledGraph } from './tasks.ts';

export type ProjectListener = <Name extends keyof ProjectEvents>(name: Name, data: ProjectEvents[Name]) => void;

export interface ProjectSettings extends ThreadOptions {
  /** Offered first for every project that has environments. */
  environment?: string;
  strict?: boolean;
  /** Look for changes at intervals, where the file system reports none. */
  poll?: boolean;
  /** Told of the compiler's crashes, which are faults of ours. */
  onCrash?: (error: unknown) => void;
}

export interface Provenance {
  uploaded?: boolean;
  /** The only folders whose files it may read. A project named on the command line reads what Symfony would. */
  readableFolders?: string[];
}

/** After this long without a request or a listener, a project gives up its thread. */
const IDLE_MS = 5 * 60_000;

/** A project that the server offers: compiles it on demand, and again when its files change. */
export class OpenProject {
  readonly id: string;
  readonly provenance: Provenance;
  project: Project;
  readonly #settings: ProjectSettings;
  readonly #thread: CompileThread;
  readonly #watcher: FolderWatcher;
  readonly #listeners = new Set<ProjectListener>();
  /** By environment, the one that was asked for last at the end. */
  readonly #graphs = new Map<string, LiveGraph>();
  /** The last compile of each environment. After a failure its folders still hold, but its ETag does not. */
  readonly #outcomes = new Map<string, { etag?: string; files: string[]; folders: string[] }>();
  readonly #idleTimer = setTimeout(() => this.#listeners.size === 0 && this.#thread.release(), IDLE_MS).unref();
  #reloads = 0;
  #changedUnheard = false;

  constructor(id: string, project: Project, provenance: Provenance, settings: ProjectSettings) {
    this.id = id;
    this.project = project;
    this.provenance = provenance;
    this.#settings = settings;
    this.#thread = new CompileThread(settings);
    this.#watcher = new FolderWatcher(() => void this.#reload(), settings.poll);
  }

  get summary(): ProjectSummary {
    const { name, kind, path, root } = this.project;
    const { environment } = this.#settings;
    const isRecorded = kind === 'dump' || kind === 'snapshot';
    const environments = [
      ...new Set([...(environment && !isRecorded ? [environment] : []), ...this.project.environments]),
    ];
    return { id: this.id, name, kind, environments, ...(!this.provenance.uploaded && { path, root }) };
  }

  async graph(requested?: string, { revision, ignoreDump }: GraphVariant = {}): Promise<CompiledGraph> {
    const { name, environments } = this.summary;
    const environment = requested || environments[0];
    if (environment === undefined || !environments.includes(environment)) {
      throw new Refusal(
        'not-found',
        `"${name}" has no environment "${environment}". It has: ${environments.join(', ')}.`,
      );
    }
    if (revision !== undefined || ignoreDump) {
      const options = { ...this.#options(environment), ignoreDump };
      return this.#thread.run('compile', {
        project: this.project,
        options,
        revision,
        isUpload: this.provenance.uploaded,
      });
    }
    const graph = this.#graphs.get(environment) ?? new LiveGraph(() => this.#compile(environment));
    this.#graphs.delete(environment);
    this.#graphs.set(environment, graph);
    this.#idleTimer.refresh();
    return graph.get();
  }

  /** Whether a file is part of the last graph of any environment. */
  hasRead(file: string): boolean {
    return [...this.#outcomes.values()].some(({ files }) => files.includes(file));
  }

  /** Returns the function that ends the subscription. */
  subscribe(listener: ProjectListener): () => void {
    this.#listeners.add(listener);
    listener('ready', { project: this.summary });
    if (this.#changedUnheard) void this.#reload();
    return () => {
      this.#listeners.delete(listener);
      this.#idleTimer.refresh();
    };
  }

  close(): void {
    clearTimeout(this.#idleTimer);
    this.#watcher.close();
    this.#thread.close();
  }

  #options(environment: string): CompileOptions {
    return { environment, strict: this.#settings.strict, readableFolders: this.provenance.readableFolders };
  }

  async #compile(environment: string): Promise<CompiledGraph> {
    const startedAt = Date.now();
    const before = this.#outcomes.get(environment);
    const options = this.#options(environment);
    try {
      const compiled = await this.#thread.run(
        'compile',
        { project: this.project, options, isUpload: this.provenance.uploaded },
        (progress) => this.#emit('progress', { environment, ...progress }),
      );
      const { etag, files, folders } = compiled;
      this.#outcomes.set(environment, { etag, files, folders });
      if (etag === before?.etag) this.#emit('unchanged', { environment });
      else this.#emit('changed', { environment, etag });
      return compiled;
    } catch (error) {
      this.#outcomes.set(environment, { files: [], folders: before?.folders ?? [] });
      this.#emit('failed', { environment, message: (error as Error).message });
      if ((error as Error).cause) this.#settings.onCrash?.((error as Error).cause);
      throw error;
    } finally {
      if (!this.provenance.uploaded) this.#watch(startedAt);
    }
  }

  #watch(since: number): void {
    const { path, root } = this.project;
    const outcomes = [...this.#outcomes.values()];
    this.#watcher.watch({
      root,
      folders: [path === root ? root : dirname(path), ...outcomes.flatMap(({ folders }) => folders)],
      fileNames: new Set(outcomes.flatMap(({ files }) => files.map((file) => basename(file)))),
      since,
    });
  }

  /** With nobody listening, the work waits for the next request or listener. */
  async #reload(): Promise<void> {
    const reload = ++this.#reloads;
    const graphs = [...this.#graphs.values()].reverse();
    for (const graph of graphs) graph.invalidate();
    this.#changedUnheard = this.#listeners.size === 0;
    if (this.#changedUnheard) return;
    // One at a time, so that a newer change reaches the environment on screen before the others.
    for (const graph of graphs) {
      await Promise.allSettled([graph.get()]);
      if (reload !== this.#reloads) return;
    }
    await this.#recogniseAgain();
  }

  /** A change may have added an environment, or made a loose folder an app. */
  async #recogniseAgain(): Promise<void> {
    const before = this.project;
    const found = await this.#thread.run('find', { path: before.path }).catch(() => []);
    const project = found.find(({ path }) => path === before.path);
    if (!project || isDeepStrictEqual(project, before)) return;
    this.project = project;
    this.#emit('ready', { project: this.summary });
    if (project.kind !== before.kind) await this.#reload();
  }

  #emit<Name extends keyof ProjectEvents>(name: Name, data: ProjectEvents[Name]): void {
    for (const listener of this.#listeners) listener(name, data);
  }
}
