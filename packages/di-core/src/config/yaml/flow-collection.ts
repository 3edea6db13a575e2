import { LIMITS } from '../../model/limits.ts';
import { isBefore, isBeforeFix, type SymfonyVersion } from '../../model/version.ts';
import { QUOTED, quoted } from './quoting.ts';

/** A value in standard YAML, with the offset in the original at which it ends. */
export interface Rewritten {
  text: string;
  end: number;
  /** The keys that hold a space, of which Symfony reads the first word only. */
  cutKeys: { offset: number; key: string }[];
}

/** Why Symfony cannot read a value. */
export class Unreadable extends Error {
  readonly offset: number;

  constructor(offset: number, message: string) {
    super(message);
    this.offset = offset;
  }
}

type Closer = ']' | '}';

const GAP = /(?:\s+|#.*)*/y;
const COLONS = /[\s:]*:/y;
const PROPERTY = /![^\s,[\]{}]*|&[^\s,[\]{}]+(?=\s)/y;
const KEY = /!php\/(?:const|enum) +(?:'[^']*'|"[^"]*"|(?:[^\s:]|::)+)|[^\s:,[\]{}]+/y;
const REST_OF_KEY = /[^:,[\]{}#]*(?=:)/y;
const STARTS_PAIR = /[^\s:,[\]{}'"][^:,[\]{}#]*:\s+[^\s,\]]/y;
const PLAIN = { ']': /(?:[^\s,\]]+|\s+(?=[^\s,\]#]))*/y, '}': /(?:[^\s,}]+|\s+(?=[^\s,}#]))*/y };
/** What the standard reads as structure, and spaces that Symfony joins into one. */
const NEEDS_QUOTES = /[[\]{}]|:(?:\s|$)|^[-?](?:\s|$)|\S {2,}\S/;
/** An alias, and the first characters that Symfony refuses as the standard does. */
const LEFT_AS_WRITTEN = /^[*@%`|>]/;

/**
 * Rewrites one `[…]` or `{…}` as standard YAML. Symfony ends a plain value only at a comma or at the closing bracket, so
 * `{path: ^/[a-z]+}` is one value, and it minds neither a comma too many nor a missing one after a bracket.
 */
export class FlowCollection {
  readonly #source: string;
  readonly #version: SymfonyVersion | undefined;
  readonly #cutKeys: Rewritten['cutKeys'] = [];
  #at: number;
  #text = '';

  constructor(source: string, start: number, version: SymfonyVersion | undefined) {
    this.#source = source;
    this.#at = start;
    this.#version = version;
  }

  /** @throws Unreadable */
  rewrite(): Rewritten {
    this.#collection(0);
    return { text: this.#text, end: this.#at, cutKeys: this.#cutKeys };
  }

  #collection(depth: number): void {
    if (depth > LIMITS.nesting) this.#refuse('The brackets nest too deeply.');
    const closer = this.#next === '[' ? ']' : '}';
    const keepsEmptyItems = closer === ']' && !isBeforeFix(this.#version, ['5.4.44', '6.4.12', '7.1.5']);
    let isAfterItem = false;
    this.#copyCharacter();
    for (this.#gap(); this.#next !== closer; this.#gap()) {
      if (this.#next === undefined) this.#refuse(`A "${closer}" is missing.`);
      if (this.#next === ',') {
        this.#text += isAfterItem ? ',' : keepsEmptyItems ? '~,' : ' ';
        this.#at++;
        isAfterItem = false;
        continue;
      }
      if (isAfterItem) this.#text += ',';
      if (closer === '}' || this.#peek(STARTS_PAIR)) this.#key();
      this.#value(closer, depth);
      isAfterItem = true;
    }
    this.#copyCharacter();
  }

  #key(): void {
    const offset = this.#at;
    const isQuoted = this.#peek(QUOTED) !== undefined;
    const key = this.#take(isQuoted ? QUOTED : KEY) ?? this.#refuse('A key is missing.');
    const rest = this.#take(REST_OF_KEY) ?? this.#refuse('A key has no value.');
    // A reader that is not Symfony's may be meant where no version is known, so the key then stays whole.
    const isCut = rest.trim() !== '' && this.#version !== undefined;
    if (isCut) this.#cutKeys.push({ offset, key });
    const lineBreaks = rest.match(/\n */g)?.join('') ?? '';
    this.#text += `${key}${isCut ? '' : rest.replace(/\s+/g, ' ')}:${lineBreaks}`;
    this.#at++;
    if (/\s/.test(this.#next ?? '')) return;
    const needsSpace = !isQuoted && !/[,[\]{}]/.test(this.#next ?? '') && !isBefore(this.#version, 4);
    if (needsSpace) this.#refuse('A space must follow the colon of a key.');
    this.#text += ' ';
  }

  #value(closer: Closer, depth: number): void {
    // Symfony skips any further colons after that of a key.
    if (closer === '}') this.#text += this.#take(COLONS)?.replaceAll(':', ' ') ?? '';
    for (this.#gap(); this.#peek(PROPERTY); this.#gap()) {
      this.#text += this.#take(PROPERTY);
      if (this.#next === '[' || this.#next === '{') this.#text += ' ';
    }
    if (this.#next === '[' || this.#next === '{') {
      this.#collection(depth + 1);
      return;
    }
    if (this.#next !== "'" && this.#next !== '"') this.#plain(closer);
    else this.#text += this.#take(QUOTED) ?? this.#refuse('A quote is not closed.');
    this.#gap();
    if (this.#next !== ',' && this.#next !== closer) this.#refuse(`A comma or "${closer}" must follow a value.`);
  }

  #plain(closer: Closer): void {
    const plain = this.#take(PLAIN[closer]) ?? '';
    if (count(/[[{]/g, plain) !== count(/[\]}]/g, plain)) this.#refuse('The brackets do not match.');
    if (/(?:^|[\s:])['"]/.test(plain.replace(/'[^']*'|"[^"]*"/g, ''))) this.#refuse('A quote is not closed.');
    if (closer === ']' && /:\s/.test(plain)) this.#refuse('A comma or a key is missing.');
    const needsQuotes = NEEDS_QUOTES.test(plain) && !LEFT_AS_WRITTEN.test(plain);
    this.#text += needsQuotes ? quoted(plain.replace(/ {2,}/g, ' ')) : plain;
  }

  /** The standard wants a space before a comment. */
  #gap(): void {
    const gap = this.#take(GAP) ?? '';
    this.#text += gap.startsWith('#') ? ` ${gap}` : gap;
  }

  get #next(): string | undefined {
    return this.#source[this.#at];
  }

  #copyCharacter(): void {
    this.#text += this.#source[this.#at++];
  }

  #peek(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    return pattern.exec(this.#source)?.[0];
  }

  #take(pattern: RegExp): string | undefined {
    const token = this.#peek(pattern);
    this.#at += token?.length ?? 0;
    return token;
  }

  #refuse(message: string): never {
    throw new Unreadable(this.#at, message);
  }
}

function count(pattern: RegExp, text: string): number {
  return text.match(pattern)?.length ?? 0;
}
