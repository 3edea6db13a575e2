import type { CodeReading } from '../analysis/read-code.ts';
import { CompileMemory } from '../compiler/memory/memory.ts';
import { KeptTrees } from '../files/kept-trees.ts';
import { type FileOptions, KnownFiles } from '../files/known-files.ts';
import { isSameData } from '../model/same-data.ts';
import { findProjects } from '../projects/find-projects.ts';
import type { CompiledProject, CompileOptions, FindOptions, Project } from '../projects/project.ts';
import { readProject } from '../projects/read-project.ts';

export type ReadOptions = Omit<CompileOptions, keyof FileOptions | 'known' | 'memory'>;

/** What must be watched, so that a workspace hears of every change that concerns it. */
export interface WatchList {
  /** Not recursive. */
  folders: string[];
  /** Paths in other folders that were looked at or looked for. */
  probed: string[];
  /** The files whose content matters. */
  files: string[];
}

/** A project that stays open. It keeps what it has read, and is told which paths have changed. */
export class Workspace {
  readonly #options: FileOptions;
  readonly #known: KnownFiles;
  /** By path. Like the next, it holds results of the files' current revision only. */
  readonly #found = new Map<string, Project[]>();
  /** The last result for each environment, with its dump and without. */
  readonly #compiled = new Map<string, { request: unknown; compiled: CompiledProject }>();
  /** By the same key. It outlasts a revision. */
  readonly #memories = new Map<string, CompileMemory>();

  constructor(options: FileOptions = {}) {
    this.#options = options;
    this.#known = new KnownFiles(options, new KeptTrees());
  }

  /** What a path holds, as `findProjects` says. */
  find(path: string, options: FindOptions = {}): Project[] {
    const key = JSON.stringify([path, options]);
    const found = this.#found.get(key) ?? findProjects(path, { ...options, known: this.#known });
    this.#found.set(key, found);
    return found;
  }

  /** The very same result as before, unless something that it was made of has changed. */
  async read(project: Project, options: ReadOptions = {}): Promise<CompiledProject> {
    const key = JSON.stringify([project.path, options.environment, options.ignoreDump]);
    const request = [project, { ...options, onProgress: undefined }];
    const last = this.#compiled.get(key);
    if (last && isSameData(last.request, request)) return last.compiled;
    const { revision } = this.#known;
    const memory = this.#memories.get(key) ?? new CompileMemory();
    // A compile that throws leaves its memory half written.
    this.#memories.delete(key);
    const compiled = await readProject(project, { ...options, ...this.#options, known: this.#known, memory });
    this.#memories.set(key, memory);
    if (project.runsCode) this.#known.noteOutsideRead();
    if (revision === this.#known.revision) this.#compiled.set(key, { request, compiled });
    return compiled;
  }

  /** Takes the absolute paths that were written, made, removed or replaced. A folder stands for all below it. */
  update(paths: Iterable<string>): void {
    this.#forgetIfRevised(() => this.#known.update(paths));
  }

  /** What the bodies of the project's code say. A save that changes only this compiles nothing until it is asked for. */
  async readCode(project: Project, options: ReadOptions = {}): Promise<CodeReading | undefined> {
    this.#forgetIfRevised(() => this.#known.catchUpAside());
    const { readCode } = await this.read(project, options);
    return readCode && this.#known.aside(readCode);
  }

  /** Does the work of `readCode` for about so long, so that a save need not wait for all of it. Says whether it is done. */
  async prepareCode(project: Project, options: ReadOptions, milliseconds: number): Promise<boolean> {
    this.#forgetIfRevised(() => this.#known.catchUpAside());
    const { prepareCode } = await this.read(project, options);
    return !prepareCode || this.#known.aside(() => prepareCode(milliseconds));
  }

  /** Frees what recent compiles have not needed. */
  tidy(): void {
    this.#known.forgetUnused();
  }

  watchList(): WatchList {
    const folders = new Set(this.#known.foldersListed());
    for (const { compiled } of this.#compiled.values()) for (const folder of compiled.folders) folders.add(folder);
    return {
      folders: [...folders],
      probed: [...this.#known.pathsBeyond(folders)],
      files: [...new Set(this.#known.filesRead())],
    };
  }

  #forgetIfRevised(change: () => void): void {
    const { revision } = this.#known;
    change();
    if (revision === this.#known.revision) return;
    this.#found.clear();
    this.#compiled.clear();
  }
}
