import type { ProjectFiles } from '../../../files/project-files.ts';
import { LIMITS } from '../../../model/limits.ts';
import type { Source } from '../../../model/origin.ts';
import { PhpSyntaxError, parsePhp } from '../../../php/parse.ts';
import type { Block, FunctionParts } from '../../../php/syntax-tree.ts';
import { Unknown } from '../../../php/values.ts';
import type { DeclaredClass } from '../class-files.ts';
import type { MethodOutline } from '../outline.ts';

const OPENING = '<?php class c { function ';

interface ParsedMethod {
  parts: FunctionParts;
  code: string;
  /** Where the first line and column of `code` stand in the file. */
  start: Required<Source>;
}

/** Parses each method and each included file once, when it is first needed. */
export class ParsedCode {
  readonly #files: ProjectFiles;
  readonly #onUnreadable: (cause: Unknown) => void;
  readonly #methods = new Map<MethodOutline, ParsedMethod>();
  readonly #included = new Map<string, { program: Block; code: string }>();

  constructor(files: ProjectFiles, onUnreadable: (cause: Unknown) => void) {
    this.#onUnreadable = onUnreadable;
    this.#files = files;
  }

  method(outline: MethodOutline, declared: DeclaredClass): ParsedMethod {
    let parsed = this.#methods.get(outline);
    if (parsed) return parsed;
    const code = `${OPENING}${declared.codeOf(outline)}}`;
    const start = { file: declared.file, line: outline.line, column: outline.column - OPENING.length };
    const [owner] = this.#parse(code, start).children;
    const [parts] = owner?.kind === 'class' ? owner.body : [];
    if (!parts) return this.#refuse('the code does not parse', start);
    parsed = { parts, code, start };
    this.#methods.set(outline, parsed);
    return parsed;
  }

  file(path: string): { program: Block; code: string } | undefined {
    const files = this.#files;
    if (this.#included.has(path) || !/\.php$/i.test(path) || !files.isFile(path)) return this.#included.get(path);
    const code = files.read(path, LIMITS.configFileBytes)?.text;
    if (code === undefined) return undefined;
    files.contribute(path, 'classes');
    this.#included.set(path, { code, program: this.#parse(code, { file: files.nameOf(path), line: 1 }) });
    return this.#included.get(path);
  }

  #parse(code: string, start: Source): Block {
    if (code.length > LIMITS.configFileBytes) return this.#refuse('the code is too large', start);
    try {
      return this.#files.parsed('php', code, parsePhp);
    } catch (error) {
      if (!(error instanceof PhpSyntaxError)) throw error;
      return this.#refuse('the code does not parse', { file: start.file, line: start.line + error.line - 1 });
    }
  }

  #refuse(reason: string, source: Source): never {
    const cause = new Unknown(reason, source);
    this.#onUnreadable(cause);
    throw cause;
  }
}
