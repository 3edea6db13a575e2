import { ClassIndex } from '../classes/class-index.ts';
import type { ProjectFiles } from '../files/project-files.ts';
import { Builder } from '../model/builder.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import { LIMITS } from '../model/limits.ts';
import type { Settings } from '../model/settings.ts';
import type { Condition } from '../model/uncertainty.ts';
import { conditionally } from './conditionally.ts';
import type { FileContext, Import, LoadContext } from './context.ts';
import { findImported } from './imports.ts';
import { withoutConflicts } from './merge-conflicts.ts';
import { formatOf, readerFor } from './readers.ts';

export interface LoadOptions {
  /** Overrides the file's extension. */
  format?: string;
  /** The file was merely found: if it is not service config, pass over it quietly. */
  onlyIfServices?: boolean;
}

/** Reads a config file and what it imports into the builder. Says whether it was service config. */
export function loadConfigFile(context: LoadContext, path: string, options: LoadOptions = {}): boolean {
  return new Loader(context).load(path, options);
}

class Loader {
  readonly #context: LoadContext;
  /** The files being read, the outermost first. */
  readonly #open: string[] = [];
  #imports = 0;

  constructor(context: LoadContext) {
    this.#context = context;
  }

  load(path: string, { format = formatOf(path), onlyIfServices = false }: LoadOptions): boolean {
    const { builder, files, role = 'config' } = this.#context;
    if (this.#context.isExcluded?.(path)) return false;
    const reader = readerFor(format);
    if (!reader) {
      if (!onlyIfServices) files.refuse(path, 'unreadable-file', 'is in no known config format');
      return false;
    }
    // A huge file that was merely found is some other data, and no cause for an error.
    if (onlyIfServices && files.sizeOf(path) > reader.maxBytes) return false;
    const content = files.read(path, reader.maxBytes);
    if (!content) return false;

    const file = files.nameOf(path);
    const context: FileContext = { ...this.#context, path, file, import: (request) => this.#import(context, request) };
    const { text, problems } = withoutConflicts(file, content.text);
    const apply = reader.open(context, { ...content, text }, onlyIfServices);
    if (!apply) return false;
    files.contribute(path, role);
    for (const problem of problems) builder.report(problem);
    this.#open.push(path);
    try {
      apply();
    } finally {
      this.#open.pop();
    }
    return true;
  }

  #import(context: FileContext, request: Import): void {
    const { builder } = context;
    const format = request.type === 'glob' || request.type === 'directory' ? undefined : request.type;
    for (const path of findImported(context, request)) {
      const refusal = this.#refusal(path);
      if (refusal) {
        builder.report({ severity: 'error', ...refusal, source: request.source });
        return;
      }
      if (request.condition) this.#loadUnder(request.condition, path, format);
      else if (request.ignoreErrors === true) builder.ignoringErrors(() => this.load(path, { format }));
      else this.load(path, { format });
    }
  }

  #loadUnder(condition: Condition, path: string, format: string | undefined): void {
    conditionally(this.#context, condition, (context) => {
      const loader = new Loader(context);
      loader.#open.push(...this.#open);
      loader.load(path, { format });
    });
  }

  #refusal(path: string): Pick<Diagnostic, 'code' | 'message'> | undefined {
    if (this.#open.includes(path)) {
      const cycle = [...this.#open.slice(this.#open.indexOf(path)), path].map((part) =>
        this.#context.files.nameOf(part),
      );
      return { code: 'invalid-config', message: `The imports run in a circle: ${cycle.join(' → ')}.` };
    }
    if (this.#open.length > LIMITS.importDepth) {
      return { code: 'limit-exceeded', message: `Imports nest more than ${LIMITS.importDepth} files deep.` };
    }
    if (++this.#imports > LIMITS.imports) {
      return { code: 'limit-exceeded', message: `More than ${LIMITS.imports} files are imported.` };
    }
    return undefined;
  }
}

/** Whether a file that was merely found is service config. Nothing is reported. */
export function isServiceConfig(files: ProjectFiles, path: string): boolean {
  const reader = readerFor(formatOf(path));
  const content = reader && files.read(path, reader.maxBytes);
  if (!reader || !content) return false;
  const settings: Settings = { environment: 'dev', isWhole: false, dialect: {} };
  const file = files.nameOf(path);
  const context: FileContext = {
    builder: new Builder(),
    classes: new ClassIndex(),
    files,
    settings,
    path,
    file,
    import() {},
  };
  return reader.open(context, { text: withoutConflicts(file, content.text).text }, true) !== undefined;
}
