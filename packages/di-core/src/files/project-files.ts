import { dirname, relative, sep } from 'node:path';
import type { Store } from '../cache/store.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import { LIMITS } from '../model/limits.ts';
import type { DecodedText } from './decode.ts';
import { KnownFiles, type Scan } from './known-files.ts';
import { entriesOf, type FolderEntry, kindAt, modifiedAt, realPathOf, sizeAt } from './questions.ts';

export type { FolderEntry };

export type FileRole = 'config' | 'classes' | 'dump' | 'compiler-log' | 'vendor-config';

/** One compile's read-only access to a project's files. Paths are absolute. */
export class ProjectFiles {
  readonly root: string;
  /** The files that gave the graph something, by the name that the graph uses. */
  readonly contributing = new Map<string, FileRole>();
  /** The folders in which a change may change the result. */
  readonly folders = new Set<string>();
  /** Called after each contributing file. */
  onFile?: (role: FileRole) => void;
  readonly #report: (diagnostic: Diagnostic) => void;
  readonly #known: KnownFiles;
  readonly #results = new Map<(files: ProjectFiles) => unknown, unknown>();

  constructor(root: string, report: (diagnostic: Diagnostic) => void, known = new KnownFiles()) {
    this.root = root;
    this.#report = report;
    this.#known = known;
  }

  /** Keeps what the parsers make of a content. */
  get cache(): Store | undefined {
    return this.#known.cache;
  }

  /** The same files, for a look that neither reports problems nor counts as part of the graph. */
  quiet(root = this.root): ProjectFiles {
    return this.reportingTo(() => {}, root);
  }

  reportingTo(report: (diagnostic: Diagnostic) => void, root = this.root): ProjectFiles {
    return new ProjectFiles(root, report, this.#known);
  }

  /** What `work` gives for these files. It runs at the first call only. */
  once<T>(work: (files: ProjectFiles) => T): T {
    if (!this.#results.has(work)) this.#results.set(work, work(this));
    return this.#results.get(work) as T;
  }

  /** The name that the graph uses: relative to the project, with '/'. */
  nameOf(path: string): string {
    const name = path.startsWith(this.root + sep) ? path.slice(this.root.length + 1) : relative(this.root, path);
    return sep === '/' ? name : name.replaceAll(sep, '/');
  }

  isFile(path: string): boolean {
    return this.#known.ask(kindAt, path) === 'file';
  }

  isFolder(path: string): boolean {
    return this.#known.ask(kindAt, path) === 'folder';
  }

  /** A file or a folder. */
  exists(path: string): boolean {
    return this.isFile(path) || this.isFolder(path);
  }

  sizeOf(path: string): number {
    return this.#known.ask(sizeAt, path);
  }

  modifiedAt(path: string): number {
    return this.#known.ask(modifiedAt, path);
  }

  /** The path with no link in it, or the path itself where nothing is there. */
  realPath(path: string): string {
    return this.#known.ask(realPathOf, path);
  }

  /** Reports a file that is too large or cannot be read, and then gives `undefined`. */
  read(path: string, maxBytes: number = LIMITS.fileBytes): DecodedText | undefined {
    this.folders.add(dirname(path));
    const content = this.#known.text(path, maxBytes);
    return 'refused' in content ? this.refuse(path, content.refused, content.cause) : content;
  }

  /**
   * What `scan`, a function of a module's top level, makes of a file's text. Prefer it to `read`: an open project keeps
   * the result, and compiles nothing after a save that leaves it equal.
   */
  facts<T>(path: string, scan: Scan<T>, maxBytes: number = LIMITS.fileBytes): T | undefined {
    this.folders.add(dirname(path));
    const scanned = this.#known.facts(path, scan, maxBytes);
    return 'refused' in scanned ? this.refuse(path, scanned.refused, scanned.cause) : scanned.facts;
  }

  /** What `parse` makes of a text, and of nothing but what `kind` says. An open project keeps it, so never change it. */
  parsed<T>(kind: string, text: string, parse: (text: string) => T): T {
    const { trees } = this.#known;
    return trees ? trees.get(kind, text, parse) : parse(text);
  }

  /** Says that a library or a program reads files by itself, so that an open project compiles at every change. */
  noteOutsideRead(): void {
    this.#known.noteOutsideRead();
  }

  /** Records that a file has turned out to be part of the container. The server shows the text of these files only. */
  contribute(path: string, role: FileRole, name = this.nameOf(path)): void {
    if (this.contributing.has(name)) return;
    this.contributing.set(name, role);
    this.onFile?.(role);
  }

  /** A folder's entries in byte order, with symbolic links followed. A folder that cannot be read is reported. */
  list(folder: string): FolderEntry[] {
    const entries = this.#known.ask(entriesOf, folder);
    if (entries) this.folders.add(folder);
    else if (this.isFolder(folder)) this.refuse(folder, 'unreadable-file', 'is a folder that cannot be read');
    return entries?.slice() ?? [];
  }

  /** Reports why a file or folder is not read. */
  refuse(path: string, code: Diagnostic['code'], cause: string): undefined {
    const file = this.nameOf(path);
    this.#report({ severity: 'error', code, message: `"${file || '.'}" ${cause}.`, source: { file, line: 1 } });
    return undefined;
  }
}
