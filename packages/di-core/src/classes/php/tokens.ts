import { withUnixLineEnds } from '../../files/decode.ts';
import { detach } from '../../model/intern.ts';
import { PhpSyntaxError } from '../../php/parse.ts';
import type { Place, Snippet } from './outline.ts';
import { skipBlock, skipComment, skipInlineText, skipString } from './skip.ts';

const WORD = /[\w\\\x80-\uffff]+/y;
/** The symbols that no longer token starts with. */
const PUNCTUATION = new Set('(){}[],;=');
const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['#[', ']'],
]);

/** A cursor over PHP text that tells apart only what declarations are made of. */
export class Tokens {
  readonly text: string;
  kind: 'word' | 'variable' | 'string' | 'symbol' | 'end' = 'end';
  /** A word or a symbol as written, a variable without its '$', and '' for anything else. */
  value = '';
  /** A word in lower case, or a symbol: what keywords and punctuation are compared with. */
  key = '';
  start = 0;
  /** The last doc comment passed; whoever uses it clears it. */
  docComment = '';
  #end: number;
  #previousEnd = 0;
  #line = 1;
  #lineStart = 0;
  #lineEnd: number;

  /** Starts at the first PHP tag or, given a place, takes the text as code that stands there. */
  constructor(text: string, place?: Place) {
    this.text = text;
    if (place) {
      this.#line = place.line;
      this.#lineStart = 1 - place.column;
    }
    this.#lineEnd = text.indexOf('\n');
    this.#end = place ? 0 : skipInlineText(text, 0);
    this.next();
  }

  /** The offset after the token before this one. */
  get previousEnd(): number {
    return this.#previousEnd;
  }

  get line(): number {
    return this.#lineAt(this.start);
  }

  /** The place of this token, or of a later offset. */
  place(offset = this.start): Place {
    return { line: this.#lineAt(offset), column: offset - this.#lineStart + 1 };
  }

  next(): void {
    const { text } = this;
    this.#previousEnd = this.#end;
    const start = this.#skipTrivia(this.#end);
    this.start = start;
    const first = start < text.length ? text.charAt(start) : '';
    if (first === '') this.#set('end', '', '', start);
    else if (PUNCTUATION.has(first)) this.#set('symbol', first, first, start + 1);
    else if (!this.#readWord(start, first === '$')) this.#readSymbol(start);
  }

  at(key: string): boolean {
    return this.key === key;
  }

  accept(key: string): boolean {
    if (this.key !== key) return false;
    this.next();
    return true;
  }

  expect(key: string): void {
    if (!this.accept(key)) this.unexpected(`"${key}"`);
  }

  take(kind: 'word' | 'variable'): string {
    const { value } = this;
    const first = value.charCodeAt(0);
    if (this.kind !== kind || (first >= 48 && first <= 57)) this.unexpected(kind === 'word' ? 'a name' : 'a variable');
    this.next();
    return detach(value);
  }

  /** Passes the `{ … }` that starts here. */
  skipBlock(): void {
    if (this.key !== '{') this.unexpected('"{"');
    this.skipBlockAt(this.start);
  }

  /** Passes all up to an offset where a `{ … }` starts, and that block. */
  skipBlockAt(offset: number): void {
    const end = skipBlock(this.text, offset);
    this.start = offset;
    if (end < 0) this.fail('this "{" is never closed');
    this.skipTo(end);
  }

  /** What a sticky pattern matches from this token on. The cursor stays. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.start;
    return pattern.exec(this.text);
  }

  /** Passes what a sticky pattern matches from this token on. Says whether it matched any text. */
  skipMatch(pattern: RegExp): boolean {
    pattern.lastIndex = this.start;
    if (!pattern.test(this.text) || pattern.lastIndex === this.start) return false;
    this.skipTo(pattern.lastIndex);
    return true;
  }

  /** Goes on with the first token from an offset on. */
  skipTo(offset: number): void {
    this.docComment = '';
    this.#end = offset;
    this.next();
  }

  /** Passes the `( … )` that starts here, and gives its text. */
  takeParentheses(): Snippet {
    const { start } = this;
    const place = this.place();
    this.#skipBalanced();
    return this.#snippetFrom(start, place);
  }

  /** Passes a constant expression, and gives its text. */
  takeExpression(): Snippet {
    const { start } = this;
    const place = this.place();
    const isMember = (): boolean => this.text.endsWith('::', this.#previousEnd);
    while (this.kind !== 'end') {
      if (this.kind === 'symbol' && (this.key === '{' ? !isMember() : ',;)]}'.includes(this.key))) break;
      const isClosure = this.key === 'function' && !isMember();
      while (isClosure && !this.at('{')) this.#skipBalanced();
      this.#skipBalanced();
    }
    if (this.start === start) this.unexpected('a value');
    return this.#snippetFrom(start, place);
  }

  unexpected(expected?: string): never {
    const found = { end: 'end of file', string: 'string', variable: `"$${this.value}"` }[this.kind as string];
    this.fail(`unexpected ${found ?? `"${this.value}"`}${expected ? `, expecting ${expected}` : ''}`);
  }

  fail(message: string): never {
    const { line, column } = this.place();
    throw new PhpSyntaxError(message, line, column);
  }

  #snippetFrom(start: number, { line, column }: Place): Snippet {
    return { text: detach(withUnixLineEnds(this.text.slice(start, this.#previousEnd))), line, column };
  }

  /** Counted when asked for, from the last answer on. */
  #lineAt(offset: number): number {
    while (this.#lineEnd >= 0 && this.#lineEnd < offset) {
      this.#line++;
      this.#lineStart = this.#lineEnd + 1;
      this.#lineEnd = this.text.indexOf('\n', this.#lineStart);
    }
    return this.#line;
  }

  /** Passes one token, with all that it encloses. */
  #skipBalanced(): void {
    const open: string[] = [];
    do {
      const closer = CLOSERS.get(this.key);
      if (closer) open.push(closer);
      else if (this.key === open.at(-1)) open.pop();
      else if (this.kind === 'end' || (this.kind === 'symbol' && ')]};'.includes(this.key))) this.unexpected();
      if (this.key === '{') this.skipBlock();
      else this.next();
    } while (open.length > 0);
  }

  #skipTrivia(from: number): number {
    const { text } = this;
    for (let at = from; ; ) {
      let code = text.charCodeAt(at);
      while (code === 32 || code === 10 || code === 9 || code === 13) code = text.charCodeAt(++at);
      this.start = at;
      if (code !== 47 && code !== 35) return this.start;
      at = skipComment(text, this.start);
      if (at === this.start) return at;
      if (at < 0) this.fail('this comment is never closed');
      if (text.startsWith('/**', this.start)) this.docComment = text.slice(this.start, at);
    }
  }

  /** Says whether there is one. */
  #readWord(start: number, isVariable: boolean): boolean {
    const from = isVariable ? start + 1 : start;
    WORD.lastIndex = from;
    if (!WORD.test(this.text)) return false;
    const word = this.text.slice(from, WORD.lastIndex);
    if (isVariable) this.#set('variable', word, '', WORD.lastIndex);
    else this.#set('word', word, word.toLowerCase(), WORD.lastIndex);
    return true;
  }

  #readSymbol(start: number): void {
    const { text } = this;
    const end = skipString(text, start);
    if (end < 0) this.fail('this string is never closed');
    if (end > start) this.#set('string', '', '', end);
    else if (text.startsWith('?>', start)) this.#set('symbol', '?>', ';', skipInlineText(text, start));
    else {
      const symbol = symbolAt(text, start);
      this.#set('symbol', symbol, symbol, start + symbol.length);
    }
  }

  #set(kind: Tokens['kind'], value: string, key: string, end: number): void {
    this.kind = kind;
    this.value = value;
    this.key = key;
    this.#end = end;
  }
}

function symbolAt(text: string, start: number): string {
  const first = text.charAt(start);
  if (first === '#') return '#[';
  if (first === ':' && text[start + 1] === ':') return '::';
  if (first === '-' && text[start + 1] === '>') return '->';
  return first === '.' && text.startsWith('...', start) ? '...' : first;
}
