import type { Located } from '../syntax-tree.ts';

/** Thrown at whatever is left to the library. */
export const NOT_PLAIN = Symbol('not plain PHP');

export type Loc = NonNullable<Located['loc']>;

const TRIVIA = String.raw`(?:[ \t\n]+|\/\/[^\n]*|#(?!\[)[^\n]*|\/\*[^]*?\*\/)*`;
const NAME = String.raw`[A-Za-z_]\w*`;
/** The text of a string in double quotes, up to a variable. */
export const QUOTED_TEXT = String.raw`(?:[^"\\{$]|\\[^]|\{(?!\$)|\$(?![\w{\x80-\uffff]))*`;
const KINDS = [
  String.raw`\$${NAME}`,
  String.raw`\\?${NAME}(?:\\${NAME})*`,
  String.raw`'(?:[^'\\]|\\[^])*'|"${QUOTED_TEXT}"`,
  String.raw`\d+(?:\.\d+)?(?![\w.])`,
  String.raw`\((?:int|bool|float|string|array|object)\)|\?->|\.\.\.|\.\d|<=>|[=!]==|\?\?=?|\*\*|<<|>>|->|=>|::|&&|\|[|>]|\+\+|--|<>|[-+*/.%&|^=!<>]=|[^\w\s]|$`,
];
// The lookahead makes the run of trivia atomic, so that a failed match never tries its parts again.
const TOKEN = new RegExp(String.raw`(?=(${TRIVIA}))\1(?:${KINDS.map((kind) => `(${kind})`).join('|')})`, 'y');

export function need(condition: unknown): asserts condition {
  if (!condition) throw NOT_PLAIN;
}

/** A cursor on PHP code. */
export class Tokens {
  readonly code: string;
  kind: 'variable' | 'word' | 'string' | 'number' | 'symbol' = 'symbol';
  /** Empty at the end of the code. */
  text = '';
  /** A symbol, or a word in lower case. Empty for any other token. */
  key = '';
  end = 0;
  #line = 1;
  #lineStart = 0;
  #lineEnd: number;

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
    TOKEN.lastIndex = offset;
    const match = TOKEN.exec(this.code);
    need(match);
    this.end = TOKEN.lastIndex;
    const { 2: variable, 3: word, 4: string, 5: number, 6: symbol } = match;
    this.text = symbol ?? variable ?? word ?? string ?? number ?? '';
    this.key = symbol ?? word?.toLowerCase() ?? '';
    if (symbol !== undefined) this.kind = 'symbol';
    else this.kind = variable ? 'variable' : word ? 'word' : string ? 'string' : 'number';
  }

  /** The place of the current token, or of an offset that lies no earlier than the last one asked for. */
  loc(offset = this.end - this.text.length): Loc {
    while (this.#lineEnd >= 0 && this.#lineEnd < offset) {
      this.#line++;
      this.#lineStart = this.#lineEnd + 1;
      this.#lineEnd = this.code.indexOf('\n', this.#lineStart);
    }
    return { start: { line: this.#line, column: offset - this.#lineStart } };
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
