import { scanImports } from '../../classes/php/scan-file.ts';
import { Tokens } from '../../classes/php/tokens.ts';
import { createScope, type NameScope, qualify, resolveClassName } from '../../php/names.ts';
import { PhpSyntaxError } from '../../php/parse.ts';

const CLASS_KEYWORDS = new Set(['class', 'interface', 'trait', 'enum']);

/** Walks all of a file's tokens, bodies too, and knows the namespace, class and function that it is in. */
export class PhpCursor {
  readonly tokens: Tokens;
  names: NameScope = createScope();
  class: string | undefined;
  function: string | undefined;
  /** The words, variables and symbols before the current token, the nearest last. A variable keeps its '$'. */
  readonly passed: string[] = [];
  #depth = 0;
  #classDepth = -1;

  constructor(text: string) {
    this.tokens = new Tokens(text);
  }

  /** Calls `visit` at each token up to an offset. It may move on itself. A syntax error ends the walk. */
  static walk(text: string, visit: (cursor: PhpCursor) => void, until = text.length): void {
    try {
      const cursor = new PhpCursor(text);
      while (cursor.tokens.kind !== 'end' && cursor.tokens.start <= until) {
        const { start } = cursor.tokens;
        visit(cursor);
        if (cursor.tokens.start === start) cursor.advance();
      }
    } catch (error) {
      if (!(error instanceof PhpSyntaxError)) throw error;
    }
  }

  advance(): void {
    const { tokens, passed } = this;
    const { key, kind, value } = tokens;
    const previous = passed.at(-1);
    const isKeyword = previous !== '::' && previous !== '->' && previous !== 'function';
    if (passed.push(kind === 'variable' ? `$${value}` : value) > 16) passed.splice(0, 8);
    tokens.next();
    if (key === '{') this.#depth++;
    else if (key === '}' && --this.#depth === this.#classDepth) this.#leaveClass();
    else if (!isKeyword || tokens.kind !== 'word') return;
    else if (key === 'namespace') this.names = createScope(tokens.value);
    else if (key === 'function') this.function = tokens.value;
    else if (key === 'use' && this.class === undefined) scanImports(tokens, this.names);
    else if (CLASS_KEYWORDS.has(key) && previous !== 'new' && this.class === undefined) this.#enterClass();
  }

  className(written: string): string {
    return /^(?:self|static)$/i.test(written) ? (this.class ?? written) : resolveClassName(this.names, written);
  }

  /** The value of the current token, where it is a string with nothing to interpolate. */
  literal(): string | undefined {
    const [, single, double] =
      (this.tokens.kind === 'string' && this.tokens.match(/'((?:[^'\\\n]|\\.)*)'|"((?:[^"\\$\n]|\\.)*)"/y)) || [];
    return (single ?? double)?.replace(/\\([\\'"])/g, '$1');
  }

  #enterClass(): void {
    this.class = qualify(this.names, this.tokens.value);
    this.function = undefined;
    this.#classDepth = this.#depth;
  }

  #leaveClass(): void {
    this.class = undefined;
    this.function = undefined;
    this.#classDepth = -1;
  }
}
