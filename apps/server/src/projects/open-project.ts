import { dirname } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { GraphVariant, ProjectEvents, ProjectSummary } from '@di-explorer/core/graph';
import {
  type KernelAccess,
  likelyPhpCommand,
  mayHaveKernel,
  type Project,
  type WatchList,
} from '@di-explorer/core/projects';
import { FolderWatcher } from '../watch/folder-watcher.ts';
import { CompileThread, type ThreadOptions } from './compile-thread.ts';
import { ProjectFailure } from './failure.ts';
import { KernelRuns } from './kernel-runs.ts';
import { LiveGraph } from './live-graph.ts';
import type { CompileInput, GraphVersion, Json, ProjectInput, Provenance } from './tasks.ts';

export type ProjectListener = <Name extends keyof ProjectEvents>(name: Name, data: ProjectEvents[Name]) => void;

export interface ProjectSettings extends ThreadOptions {
  /** Offered first for every project that has environments. */
  environment?: string;
  strict?: boolean;
  /** Further packages to read beside every project but an upload. */
  with?: string[];
  /** How to ask this project's kernel. */
  kernel?: KernelAccess;
  /** Look for changes at intervals, where the file system reports none. */
  poll?: boolean;
  /** Told of the compiler's crashes, which are faults of ours. */
  onCrash?: (error: unknown) => void;
}

interface HeldVersion extends GraphVersion {
  /** However many clients need the whole graph, it is written out once. */
  whole?: Promise<GraphVersion>;
}

/** After this long without a request or a listener, a project gives up its thread. */
const IDLE_MS = 5 * 60_000;
/** A larger patch goes only to those who ask for it. */
const MAX_PUSHED_PATCH_BYTES = 64 * 1024;

/** A project that the server offers: compiles it on demand, and again when its files change. */
export class OpenProject {
  readonly id: string;
  readonly provenance: Provenance;
  project: Project;
  readonly #settings: ProjectSettings;
  readonly #thread: CompileThread;
  readonly #watcher: FolderWatcher;
  readonly #kernel: KernelRuns | undefined;
  readonly #phpCommand: string | undefined;
  readonly #listeners = new Set<ProjectListener>();
  /** By environment, the one that was asked for last at the end. */
  readonly #graphs = new Map<string, LiveGraph>();
  /** By environment: the version that listeners last heard of. */
  readonly #versions = new Map<string, HeldVersion>();
  /** The paths that the worker has not been told of yet. */
  readonly #changed = new Set<string>();
  /** The readings of code that are under way. Other tasks run between their turns. */
  readonly #codeReadings = new Set<{ since: number }>();
  #watched: WatchList = { folders: [], probed: [], files: [] };
  readonly #idleTimer = setTimeout(() => this.#listeners.size === 0 && this.#thread.release(), IDLE_MS).unref();
  #reloads = 0;
  #changedUnheard = false;

  constructor(id: string, project: Project, provenance: Provenance, settings: ProjectSettings) {
    this.id = id;
    this.project = project;
    this.provenance = provenance;
    this.#settings = settings;
    this.#thread = new CompileThread(settings, () => this.#invalidate());
    this.#kernel =
      settings.kernel &&
      new KernelRuns(project.root, settings.kernel, {
        onProgress: (environment, progress) => this.#emit('kernel', { environment, ...progress }),
        onAnswer: () => void this.#reload(),
      });
    const isOffered = !settings.kernel && mayHaveKernel(project) && project.kind !== 'folder';
    this.#phpCommand = isOffered ? likelyPhpCommand(project.root) : undefined;
    this.#watcher = new FolderWatcher((paths) => {
      this.#kernel?.hear(paths);
      for (const path of paths) this.#changed.add(path);
      void this.#reload();
    }, settings.poll);
  }

  get summary(): ProjectSummary {
    const { name, kind, path, root } = this.project;
    const { environment } = this.#settings;
    const isRecorded = kind === 'dump' || kind === 'snapshot';
    const environments = [
      ...new Set([...(environment && !isRecorded ? [environment] : []), ...this.project.environments]),
    ];
    return {
      id: this.id,
      name,
      kind,
      environments,
      ...(!this.provenance.uploaded && { path, root, phpCommand: this.#phpCommand }),
    };
  }

  /** The current version of a graph. It lacks `json` where a patch leads to it. */
  async graph(requested?: string): Promise<GraphVersion> {
    const environment = this.#environment(requested);
    const graph = this.#graphs.get(environment) ?? new LiveGraph(() => this.#compile(environment));
    this.#graphs.delete(environment);
    this.#graphs.set(environment, graph);
    this.#idleTimer.refresh();
    return graph.get();
  }

  /** A version in full. It may be a later one, where the project has changed meanwhile. */
  whole(requested: string | undefined, version: HeldVersion): Promise<GraphVersion> {
    version.whole ??= version.json ? Promise.resolve(version) : this.#compile(this.#environment(requested), true);
    return version.whole;
  }

  /** The graph at a git revision, or without its dump. */
  variant(requested: string | undefined, { revision, ignoreDump }: GraphVariant): Promise<GraphVersion> {
    const input = { ...this.#compileInput(this.#environment(requested), false), revision, ignoreDump };
    return this.#watching(this.#thread.run('variant', input));
  }

  /** What the project's code says, for the current graph. */
  async code(requested: string | undefined): Promise<Json> {
    const reading = { since: Date.now() };
    this.#codeReadings.add(reading);
    try {
      for (;;) {
        await this.graph(requested);
        const { json } = await this.#thread.run('code', { ...this.#input, environment: this.#environment(requested) });
        if (json) return json;
      }
    } finally {
      this.#watchWhatWasRead();
      this.#codeReadings.delete(reading);
    }
  }

  /** Whether a file is part of the last graph of any environment. */
  hasRead(file: string): Promise<boolean> {
    return this.#thread.run('hasRead', { ...this.#input, file });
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
    this.#kernel?.cancel();
    this.#watcher.close();
    this.#thread.close();
  }

  get #input(): ProjectInput {
    return { project: this.project, provenance: this.provenance };
  }

  #environment(requested: string | undefined): string {
    const { name, environments } = this.summary;
    const environment = requested || environments[0];
    if (environment !== undefined && environments.includes(environment)) return environment;
    const message = `"${name}" has no environment "${environment}". It has: ${environments.join(', ')}.`;
    throw new ProjectFailure('unknown-environment', message);
  }

  #compileInput(environment: string, withKernel = true): CompileInput {
    const { strict, with: beside } = this.#settings;
    const changed = [...this.#changed];
    this.#changed.clear();
    const kernel = withKernel ? this.#kernel?.inputFor(environment) : undefined;
    return {
      ...this.#input,
      options: { environment, strict, with: this.provenance.uploaded ? undefined : beside, kernel },
      changed,
    };
  }

  async #compile(environment: string, whole = false): Promise<GraphVersion> {
    try {
      const input = { ...this.#compileInput(environment), whole };
      const version = await this.#watching(
        this.#thread.run('compile', input, (progress) => this.#emit('progress', { environment, ...progress })),
      );
      const held = this.#versions.get(environment);
      if (held?.etag === version.etag) {
        if (!whole) this.#emit('unchanged', { environment });
        return whole ? version : held;
      }
      this.#versions.set(environment, version);
      const { etag, patch } = version;
      if (patch && patch.json.length <= MAX_PUSHED_PATCH_BYTES) {
        this.#emit('patch', {
          environment,
          since: patch.since,
          etag,
          patch: JSON.parse(Buffer.from(patch.json).toString()),
        });
      }
      this.#emit('changed', { environment, etag });
      return version;
    } catch (error) {
      this.#versions.delete(environment);
      this.#emit('failed', { environment, message: (error as Error).message });
      if ((error as Error).cause) this.#settings.onCrash?.((error as Error).cause);
      throw error;
    }
  }

  /** Once a task has ended, however it did, watches what it has read. Its result does not wait for that. */
  #watching<T>(task: Promise<T>): Promise<T> {
    this.#watchWhatWasRead();
    return task;
  }

  #watchWhatWasRead(): void {
    const since = Math.min(Date.now(), ...[...this.#codeReadings].map((reading) => reading.since));
    const watch = (list: WatchList): void => {
      const { path, root } = this.project;
      this.#watched = list;
      this.#watcher.watch({ ...list, root, folders: [path === root ? root : dirname(path), ...list.folders], since });
    };
    // A worker that has just been replaced knows nothing, so the folders of its predecessor stay.
    const keep = (): void => watch(this.#watched);
    if (this.provenance.uploaded) return;
    this.#thread.run('watchList', this.#input).then((list) => (list.folders.length > 0 ? watch(list) : keep()), keep);
  }

  #invalidate(): void {
    for (const graph of this.#graphs.values()) graph.invalidate();
  }

  /** With nobody listening, the work waits for the next request or listener. */
  async #reload(): Promise<void> {
    const reload = ++this.#reloads;
    this.#invalidate();
    this.#changedUnheard = this.#listeners.size === 0;
    if (this.#changedUnheard) return;
    // One at a time, so that a newer change reaches the environment on screen before the others.
    for (const graph of [...this.#graphs.values()].reverse()) {
      await Promise.allSettled([graph.get()]);
      if (reload !== this.#reloads) return;
    }
    await this.#recogniseAgain();
  }

  /** A change may have added an environment, or made a loose folder an app. */
  async #recogniseAgain(): Promise<void> {
    const before = this.project;
    const found = await this.#watching(this.#thread.run('recognise', this.#input)).catch(() => []);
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
