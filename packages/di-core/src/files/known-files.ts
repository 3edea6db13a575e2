import { dirname, sep } from 'node:path';
import type { Store } from '../cache/store.ts';
import { isSameData } from '../model/same-data.ts';
import { confine } from './confine.ts';
import { type DecodedText, withUnixLineEnds } from './decode.ts';
import { Disk } from './disk.ts';
import type { FileSystem } from './file-system.ts';
import type { KeptTrees } from './kept-trees.ts';
import { entriesOf, type FolderEntry, kindAt, type Question, type Refusal, textUpTo } from './questions.ts';

export interface FileOptions {
  /** Default: the disk. */
  fileSystem?: FileSystem;
  /** For input that is not trusted: no import or link is followed out of these folders. Give their real paths. */
  readableFolders?: string[];
  /** Keeps parsed files from one compile to the next. */
  cache?: Store;
  /** Collects every path that the compile of a PHP project looks at or looks for. */
  lookedAt?: Set<string>;
}

/** Makes plain data of a file's text, and of nothing else. Nobody changes that data afterwards. */
export interface Scan<Facts> {
  (text: string, cache: Store | undefined): Facts;
  /** It is given the line ends that the file has, and not only '\n'. Replacing them takes as long as reading the file. */
  takesAnyLineEnds?: boolean;
}

interface Answer {
  value: unknown;
  /** The last revision in which a compile asked for it. */
  askedIn: number;
  /** The last revision in which it was asked for aside. */
  asideIn?: number;
}

const NOT_ASKED = -1;
/** An answer outlasts this many revisions unasked, so that a passing syntax error loses nothing. */
const KEPT_REVISIONS = 8;

/**
 * Every answer that compiles got about a project's files. It is told which paths have changed and asks the same
 * questions again: as long as the answers are equal, so is all that was made of them.
 */
export class KnownFiles {
  readonly cache: Store | undefined;
  /** Only an open project has them. To a single compile they cost more memory, and so time, than they save. */
  readonly trees: KeptTrees | undefined;
  readonly #files: FileSystem;
  readonly #lookedAt: Set<string> | undefined;
  readonly #answers = new Map<Question<unknown>, Map<string, Answer>>();
  readonly #texts = new Map<number, Question<DecodedText | Refusal>>();
  readonly #scans = new Map<Scan<unknown>, Question<{ facts: unknown } | Refusal>>();
  /** Every folder above a known path, but for the `#newPaths`. Only a change needs them. */
  readonly #ancestors = new Set<string>();
  readonly #newPaths: string[] = [];
  /** A class that is run is asked for its outline, its members and its text in a row. */
  #lastRead: { path: string; maxBytes: number; content: DecodedText | Refusal } | undefined;
  #revision = 0;
  #readOutsideIn = NOT_ASKED;
  #isAside = false;
  #isAsideOutdated = false;

  constructor({ fileSystem = new Disk(), readableFolders, cache, lookedAt }: FileOptions = {}, trees?: KeptTrees) {
    this.trees = trees;
    this.#files = readableFolders ? confine(fileSystem, readableFolders) : fileSystem;
    this.cache = cache;
    this.#lookedAt = lookedAt;
  }

  /** Rises whenever an answer that was given in it stops being true. */
  get revision(): number {
    return this.#revision;
  }

  ask<T>(question: Question<T>, path: string): T {
    const answer = this.#answer(question, path);
    if (this.#isAside) answer.asideIn = this.#revision;
    else answer.askedIn = this.#revision;
    return answer.value as T;
  }

  /** Does work that no graph depends on, so that a change in what it reads does not end the revision. */
  aside<T>(work: () => T): T {
    this.#isAside = true;
    try {
      return work();
    } finally {
      this.#isAside = false;
    }
  }

  /** Ends the revision if an answer that was given aside has stopped being true. */
  catchUpAside(): void {
    if (this.#isAsideOutdated) this.#endRevision();
  }

  text(path: string, maxBytes: number): DecodedText | Refusal {
    let question = this.#texts.get(maxBytes);
    if (!question) {
      const readText = this.#textUpTo(maxBytes);
      question = (at, files) => {
        const content = readText(at, files);
        return 'refused' in content ? content : { ...content, text: withUnixLineEnds(content.text) };
      };
      this.#texts.set(maxBytes, question);
    }
    return this.ask(question, path);
  }

  /** One scan always comes with the same limit. */
  facts<T>(path: string, scan: Scan<T>, maxBytes: number): { facts: T } | Refusal {
    let question = this.#scans.get(scan);
    if (!question) {
      const readText = this.#textUpTo(maxBytes);
      // The text is not kept: thousands of them would take more memory than the container.
      question = (at, files) => {
        const content = readText(at, files);
        if ('refused' in content) return content;
        return { facts: scan(scan.takesAnyLineEnds ? content.text : withUnixLineEnds(content.text), this.cache) };
      };
      this.#scans.set(scan, question);
    }
    return this.ask(question, path) as { facts: T } | Refusal;
  }

  /** Says that a library or a program has read files by itself, so that any change at all may matter. */
  noteOutsideRead(): void {
    this.#readOutsideIn = this.#revision;
  }

  /** Takes note of files and folders that were written, made, removed or replaced, with all that lies below them. */
  update(paths: Iterable<string>): void {
    const changed = [...paths];
    if (changed.length === 0) return;
    this.#lastRead = undefined;
    const isTouched = touchedBy(changed, this.#allAncestors());
    const parents = changed.map((path) => dirname(path));
    let isOutdated = this.#readOutsideIn === this.#revision;
    for (const [question, answers] of this.#answers) {
      const touched = [...answers.keys()].filter(isTouched);
      for (const path of question === entriesOf ? new Set([...touched, ...parents]) : touched) {
        const answer = answers.get(path);
        if (!answer) continue;
        const isAsked = answer.askedIn === this.#revision;
        const isAskedAside = answer.asideIn === this.#revision;
        if ((isAsked || isAskedAside) && !isOutdated && this.#holds(question, path, answer)) continue;
        isOutdated ||= isAsked;
        this.#isAsideOutdated ||= isAskedAside;
        answers.delete(path);
      }
    }
    if (isOutdated) this.#endRevision();
  }

  #endRevision(): void {
    this.#isAsideOutdated = false;
    this.trees?.endRound();
    this.#revision++;
  }

  /** Drops the answers that nothing has needed for long, so that neither memory nor the watched folders pile up. */
  forgetUnused(): void {
    for (const answers of this.#answers.values()) {
      for (const [path, { askedIn, asideIn = NOT_ASKED }] of answers) {
        if (Math.max(askedIn, asideIn) < Math.max(0, this.#revision - KEPT_REVISIONS)) answers.delete(path);
      }
    }
  }

  /** The folders whose entries are known. */
  *foldersListed(): Iterable<string> {
    for (const [folder, { value }] of this.#answers.get(entriesOf) ?? []) if (value) yield folder;
  }

  /** The known paths outside these folders. For one in a missing folder, the highest folder that is missing. */
  pathsBeyond(folders: ReadonlySet<string>): Set<string> {
    const paths = new Set<string>();
    const existing = new Map<string, boolean>();
    const exists = (folder: string): boolean => {
      if (!existing.has(folder)) existing.set(folder, kindAt(folder, this.#files) === 'folder');
      return existing.get(folder) === true;
    };
    for (const answers of this.#answers.values()) {
      for (let path of answers.keys()) {
        let folder = dirname(path);
        for (; folder !== path && !folders.has(folder) && !exists(folder); folder = dirname(path)) path = folder;
        if (!folders.has(folder)) paths.add(path);
      }
    }
    return paths;
  }

  /** The files whose content matters. */
  *filesRead(): Iterable<string> {
    for (const question of [...this.#texts.values(), ...this.#scans.values()]) {
      yield* this.#answers.get(question)?.keys() ?? [];
    }
  }

  #textUpTo(maxBytes: number): Question<DecodedText | Refusal> {
    const read = textUpTo(maxBytes);
    return (path, files) => {
      if (this.#lastRead?.path !== path || this.#lastRead.maxBytes !== maxBytes)
        this.#lastRead = { path, maxBytes, content: read(path, files) };
      return this.#lastRead.content;
    };
  }

  #answer(question: Question<unknown>, path: string): Answer {
    const known = this.#answers.get(question)?.get(path);
    if (known) return known;
    const answer = { value: question(path, this.#files), askedIn: NOT_ASKED };
    const answers = this.#answers.get(question) ?? new Map<string, Answer>();
    this.#answers.set(question, answers.set(path, answer));
    this.#notePath(path);
    // A listing also tells what its links lead to.
    if (question === entriesOf && this.#lookedAt) {
      for (const entry of (answer.value as FolderEntry[] | undefined) ?? [])
        if (entry.isLink) this.#notePath(entry.path);
    }
    return answer;
  }

  #notePath(path: string): void {
    this.#lookedAt?.add(path);
    this.#newPaths.push(path);
  }

  #allAncestors(): ReadonlySet<string> {
    const ancestors = this.#ancestors;
    for (const path of this.#newPaths.splice(0)) {
      for (let folder = dirname(path); !ancestors.has(folder); folder = dirname(folder)) ancestors.add(folder);
    }
    return ancestors;
  }

  #holds(question: Question<unknown>, path: string, { value }: Answer): boolean {
    try {
      return isSameData(value, question(path, this.#files));
    } catch {
      // The compile that follows meets the same error, and reports it.
      return false;
    }
  }
}

/** Case is ignored, since on some systems config may spell a name otherwise than the disk does. */
function touchedBy(changed: string[], folders: ReadonlySet<string>): (path: string) => boolean {
  const lengths = new Set(changed.map(({ length }) => length));
  const folded = new Set(changed.map((path) => path.toLowerCase()));
  const prefixes = changed.filter((path) => folders.has(path)).map((path) => (path.endsWith(sep) ? path : path + sep));
  return (path) =>
    (lengths.has(path.length) && folded.has(path.toLowerCase())) || prefixes.some((prefix) => path.startsWith(prefix));
}
