import type { Located } from '../syntax-tree.ts';

/** Thrown at whatever is left to the library. */
export const NOT_PLAIN = Symbol('not plain PHP');

export type Loc = NonNullable<Located['loc']>;

type Kind = 'variable' | 'word' | 'string' | 'number' | 'symbol';

const COMMENT = /\/\/[^\n]*|#(?!\[)[^\n]*|\/\*.*?\*\//sy;
/** The text of a string in double quotes, up to a variable. */
export const QUOTED_TEXT = String.raw`(?:[^"\\{$]|\\[^]|\{(?!\$)|\$(?![\w{\x80-\uffff]))*`;
const PATTERNS: Record<Kind, RegExp> = {
  variable: /\$[A-Za-z_]\w*/y,
  word: /\\?[A-Za-z_]\w*(?:\\[A-Za-z_]\w*)*/y,
  string: new RegExp(String.raw`'[^'\\]*(?:\\[^][^'\\]*)*'|"${QUOTED_TEXT}"`, 'y'),
  number: /\d+(?:\.\d+)?(?![\w.])/y,
  symbol:
    /\((?:int|bool|float|string|array|object)\)|\?->|\.\.\.|\.\d|<=>|[=!]==|\?\?=?|\*\*|<<|>>|->|=>|::|&&|\|[|>]|\+\+|--|<>|[-+*/.%&|^=!<>]=|[^\w\s]|$/y,
};

/** What a token is, going by its first character. */
function likelyKind(first: number): Kind {
  if (first === 36) return 'variable';
  if (first === 39 || first === 34) return 'string';
  if (first >= 48 && first <= 57) return 'number';
  const lowered = first | 32;
  return (lowered >= 97 && lowered <= 122) || first === 95 || first === 92 ? 'word' : 'symbol';
}

function skipTrivia(code: string, from: number): number {
  for (let at = from; at < code.length; ) {
    const char = code.charCodeAt(at);
    const end =
      char === 32 || char === 10 || char === 9 ? at + 1 : char === 47 || char === 35 ? endOf(COMMENT, code, at) : -1;
    if (end < 0) return at;
    at = end;
  }
  return code.length;
}

/** Where a sticky pattern's match ends; -1 where there is none. */
function endOf(pattern: RegExp, code: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(code) ? pattern.lastIndex : -1;
}

export function need(condition: unknown): asserts condition {
  if (!condition) throw NOT_PLAIN;
}

/** A cursor on PHP code. */
export class Tokens {
  readonly code: string;
  kind: Kind = 'symbol';
  /** Empty at the end of the code. */
  text = '';
  /** A symbol, or a word in lower case. Empty for any other token. */
  key = '';
  end = 0;
  #line = 1;
  #lineStart = 0;
  #lineEnd: number;
  /** The last place asked for, which all the nodes that start there share. */
  #located = 0;
  #loc: Loc = { line: 1, column: 0 };

  constructor(code: string, start: number) {
    this.code = code;
    this.#lineEnd = code.indexOf('\n');
    this.continueAt(start);
  }

  /** Passes the current token, and gives its text. */
  next(): string {
    const { text } = this;
    this.continueAt(this.end);
    return text;
  }

  continueAt(offset: number): void {
    const { code } = this;
    const start = skipTrivia(code, offset);
    let kind = start < code.length ? likelyKind(code.charCodeAt(start)) : 'symbol';
    let end = endOf(PATTERNS[kind], code, start);
    if (end < 0) {
      // Such as the quote of a string with variables in it.
      kind = 'symbol';
      end = endOf(PATTERNS.symbol, code, start);
      need(end >= 0);
    }
    this.kind = kind;
    this.end = end;
    this.text = code.slice(start, end);
    this.key = kind === 'symbol' ? this.text : kind === 'word' ? this.text.toLowerCase() : '';
  }

  /** The place of the current token, or of an offset that lies no earlier than the last one asked for. */
  loc(offset = this.end - this.text.length): Loc {
    if (offset === this.#located) return this.#loc;
    while (this.#lineEnd >= 0 && this.#lineEnd < offset) {
      this.#line++;
      this.#lineStart = this.#lineEnd + 1;
      this.#lineEnd = this.code.indexOf('\n', this.#lineStart);
    }
    this.#located = offset;
    this.#loc = { line: this.#line, column: offset - this.#lineStart };
    return this.#loc;
  }

  at(key: string): boolean {
    return this.key === key;
  }

  accept(key: string): boolean {
    if (this.key !== key) return false;
    this.continueAt(this.end);
    return true;
  }

  expect(key: string): void {
    need(this.accept(key));
  }

  /** Whether the code after the current token starts with this sticky pattern. */
  isFollowedBy(pattern: RegExp): boolean {
    pattern.lastIndex = this.end;
    return pattern.test(this.code);
  }

  /** Items with commas between them, up to `closer`, which is passed too. */
  list<T>(closer: string, item: () => T): T[] {
    const items: T[] = [];
    while (!this.accept(closer)) {
      items.push(item());
      if (this.key !== closer) this.expect(',');
    }
    return items;
  }
}
