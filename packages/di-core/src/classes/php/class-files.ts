import { sep } from 'node:path';
import { parseOnce } from '../../cache/parse-once.ts';
import { withUnixLineEnds } from '../../files/decode.ts';
import type { Scan } from '../../files/known-files.ts';
import type { ProjectFiles } from '../../files/project-files.ts';
import type { Diagnostic } from '../../model/diagnostic.ts';
import { withoutRoot } from '../../php/names.ts';
import { PhpSyntaxError } from '../../php/parse.ts';
import type { ClassInfo } from '../class-info.ts';
import { Autoloader } from './autoloader.ts';
import { builtinClass } from './builtin-classes.ts';
import { readComposer } from './composer.ts';
import type { ClassHeading, ClassOutline, FileOutline, MethodOutline, Place } from './outline.ts';
import { scanFile, scanFirstHeading } from './scan-file.ts';

/** Where code stands. A class that is built into PHP has '' for both. */
export interface FilePlace {
  /** Absolute. */
  path: string;
  /** The name that the graph uses. */
  file: string;
}

export interface DeclaredClass extends FilePlace {
  outline: ClassOutline;
  /** A method from its name to its end. Ask only when needed: from then on, any edit of the file leads to a compile. */
  codeOf(method: MethodOutline): string;
  /** Absent where `outline` is never abridged. */
  scanWhole?(): FileOutline | undefined;
  /** Its description, once that has been asked for. */
  info?: ClassInfo;
}

class ClassInFile implements DeclaredClass {
  outline: ClassOutline;
  info: ClassInfo | undefined;
  readonly path: string;
  readonly file: string;
  readonly #files: ProjectFiles;

  constructor(outline: ClassOutline, path: string, file: string, files: ProjectFiles) {
    this.outline = outline;
    this.path = path;
    this.file = file;
    this.#files = files;
  }

  codeOf({ span }: MethodOutline): string {
    return span ? withUnixLineEnds(this.#files.facts(this.path, scannedText)?.slice(...span) ?? '') : '';
  }

  scanWhole(): FileOutline | undefined {
    const scanned = this.#files.facts(this.path, scanWhole);
    // The file may have been saved since its abridged outline was read.
    return scanned && 'mistake' in scanned ? undefined : scanned;
  }
}

interface Unparsable extends Place {
  mistake: string;
}

function orMistake<T>(scan: () => T): T | Unparsable {
  try {
    return scan();
  } catch (error) {
    if (!(error instanceof PhpSyntaxError)) throw error;
    return { mistake: error.message, line: error.line, column: error.column };
  }
}

/** The scanner takes '\r\n' as it comes, but counts no line at a '\r' alone. */
function keepingCrlf<Facts>(scan: Scan<Facts>): Scan<Facts> {
  const prepared: Scan<Facts> = (text, cache) =>
    scan(text.includes('\r') && /\r(?!\n)/.test(text) ? withUnixLineEnds(text) : text, cache);
  return Object.assign(prepared, { takesAnyLineEnds: true });
}

const scanAbridged = keepingCrlf((text, cache) =>
  orMistake(() => parseOnce(cache, 'php-class', text, () => scanFile(text, { abridge: true }))),
);
const scanWhole = keepingCrlf((text, cache) =>
  orMistake(() => parseOnce(cache, 'php-class-whole', text, () => scanFile(text))),
);
const scanHeading = keepingCrlf((text) => orMistake(() => scanFirstHeading(text)));
/** What the offsets in an outline count in. */
const scannedText = keepingCrlf((text) => text);

const CLASS_NAME = /^[A-Za-z_\x80-\uffff][\w\x80-\uffff]*(?:\\[A-Za-z_\x80-\uffff][\w\x80-\uffff]*)*$/;

export function isClassName(name: string): boolean {
  return CLASS_NAME.test(name);
}

/** The outline with all of its members. Few classes are asked for them, so their file is then scanned again. */
export function unabridged(declared: DeclaredClass): ClassOutline {
  const { abridged, line, column } = declared.outline;
  if (abridged) {
    const whole = declared.scanWhole?.()?.classes.find((one) => one.line === line && one.column === column);
    declared.outline = whole ?? declared.outline;
  }
  return declared.outline;
}

/** Opens each class file at most once, and only when a class in it is asked for. */
export class ClassFiles {
  readonly files: ProjectFiles;
  readonly autoloader: Autoloader;
  readonly #report: (diagnostic: Diagnostic) => void;
  readonly #outlines = new Map<string, FileOutline | undefined>();
  /** By name in lower case, as PHP compares them. */
  readonly #classes = new Map<string, DeclaredClass>();
  readonly #missing = new Set<string>();
  /** A class is usually asked for right after its file was opened. */
  #newest: DeclaredClass | undefined;

  constructor(files: ProjectFiles, report: (diagnostic: Diagnostic) => void) {
    this.files = files;
    this.autoloader = new Autoloader(files);
    this.#report = report;
  }

  find(written: string): DeclaredClass | undefined {
    if (this.#newest?.outline.name === written) return this.#newest;
    const name = withoutRoot(written);
    const key = name.toLowerCase();
    const loaded = this.#classes.get(key);
    if (loaded || this.#missing.has(name)) return loaded;
    const builtin = builtinClass(key);
    if (builtin) this.#classes.set(key, { outline: builtin, path: '', file: '', codeOf: () => '' });
    else if (isClassName(name)) {
      for (const path of this.autoloader.filesFor(name)) {
        this.open(path);
        if (this.#classes.has(key)) break;
      }
    }
    if (!this.#classes.has(key)) this.#missing.add(name);
    return this.#classes.get(key);
  }

  /** As `find`, where a class's place is enough. That spares scanning the members of an installed class. */
  locate(written: string): (FilePlace & { outline: ClassHeading }) | undefined {
    const name = withoutRoot(written);
    const key = name.toLowerCase();
    const isNew = !this.#classes.has(key) && !this.#missing.has(name) && !builtinClass(key) && isClassName(name);
    const [path] = isNew ? this.autoloader.filesFor(name) : [];
    const outline = path && this.#isInstalled(path) ? this.files.facts(path, scanHeading) : undefined;
    if (!path || !outline || 'mistake' in outline || outline.name !== name) return this.find(name);
    const file = this.files.nameOf(path);
    this.files.contribute(path, 'classes', file);
    return { outline, path, file };
  }

  addNamespace(prefix: string, folder: string): void {
    this.autoloader.addNamespace(prefix, folder);
    this.#missing.clear();
  }

  /** `undefined` where the file cannot be read or does not parse, which is reported once. */
  open(path: string): FileOutline | undefined {
    if (this.#outlines.has(path)) return this.#outlines.get(path);
    const file = this.files.nameOf(path);
    const outline = this.#scan(path, file);
    this.#outlines.set(path, outline);
    for (const declared of outline?.classes ?? []) {
      const key = declared.name.toLowerCase();
      if (this.#classes.has(key)) continue;
      this.#newest = new ClassInFile(declared, path, file, this.files);
      this.#classes.set(key, this.#newest);
    }
    return outline;
  }

  /** The files opened so far. */
  opened(): string[] {
    return [...this.#outlines.keys()];
  }

  #isInstalled(path: string): boolean {
    return path.startsWith(readComposer(this.files).vendorFolder + sep);
  }

  #scan(path: string, file: string): FileOutline | undefined {
    // An abridged outline outlasts the edit of a method. Installed code is not edited, and much of it is run.
    const scanned = this.files.facts(path, this.#isInstalled(path) ? scanWhole : scanAbridged);
    if (!scanned) return undefined;
    if ('mistake' in scanned || scanned.classes.length > 0) this.files.contribute(path, 'classes', file);
    if (!('mistake' in scanned)) return scanned;
    this.#report({
      severity: 'warning',
      code: 'syntax-error',
      message: `The PHP in "${file}" does not parse: ${scanned.mistake}.`,
      hint: 'Its class is left out until this is fixed.',
      source: { file, line: scanned.line, column: scanned.column },
    });
    return undefined;
  }
}
