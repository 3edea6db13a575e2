import { intern } from '../../model/intern.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Source } from '../../model/origin.ts';
import { isScalar } from '../../model/value.ts';
import type { SymfonyVersion } from '../../model/version.ts';
import type { ConfigNode, MapEntry } from '../tree.ts';
import { plainScalar } from './scalars.ts';

/** Tabs, control characters, the end of a document and a spelling that `leniency.ts` rewrites. */
const UNUSUAL = /[^\n -~\u00a1-\u167f]|^\.\.\.|!php\/const:/m;
const QUOTED = /'((?:[^']|'')*)'|"([^"\\]*)"/y;
const BLOCK_PLAIN = /(?:[\w$\\/.~^]|-\d)(?:[^ :]|:(?=[^ ])| +(?=[^ #:]))*/y;
const FLOW_PLAIN = /(?:[\w$\\/.~^]|-\d)(?:[\w$\\/.^()|*+-]|::(?=\w)| (?=[\w$]))*/y;
const FLOW_KEY = /[\w$\\/.][\w$\\/.-]*/y;
const TAG = /!([a-z_/]+) +/y;
const MAX_DEPTH = 30;
/** YAML limits the length of a key. */
const MAX_LINE_LENGTH = 1000;
const NOT_PLAIN = Symbol('not plain YAML');

/**
 * Reads the YAML that most config is written in, many times faster than the library: maps and lists, in blocks or on
 * one line, with scalars on one line. Gives `undefined` for anything else, and for every mistake.
 */
export function readPlainYaml(file: string, text: string, version: SymfonyVersion | undefined): ConfigNode | undefined {
  // A shorter text cannot pass the limit on values, which `parseYaml` reports.
  if (text.length > LIMITS.yamlValues || UNUSUAL.test(text)) return undefined;
  try {
    return new PlainYaml(file, text, version).document();
  } catch (error) {
    if (error === NOT_PLAIN) return undefined;
    throw error;
  }
}

function need(condition: unknown): asserts condition {
  if (!condition) throw NOT_PLAIN;
}

class PlainYaml {
  readonly #file: string;
  readonly #version: SymfonyVersion | undefined;
  readonly #lines: string[];
  #line = '';
  #row = -1;
  /** The cursor in the line. Between values it is the indentation of the next line, or -1 at the end. */
  #at = 0;

  constructor(file: string, text: string, version: SymfonyVersion | undefined) {
    this.#file = file;
    this.#version = version;
    this.#lines = text.split('\n');
  }

  document(): ConfigNode {
    this.#nextLine();
    need(this.#at === 0);
    const root = this.#blockMap(0);
    need(this.#row === this.#lines.length);
    return root;
  }

  #blockMap(depth: number): ConfigNode {
    const [indent, source] = [this.#at, this.#source()];
    const entries = new Map<string, MapEntry>();
    while (this.#at === indent) {
      const entry = this.#key(BLOCK_PLAIN);
      need(entry && !entries.has(entry.key));
      const value = this.#blockValue(indent, depth + 1, true);
      entries.set(entry.key, { key: entry.key, value, source: entry.source, constant: false });
    }
    need(this.#at < indent);
    return { kind: 'map', entries: [...entries.values()], source };
  }

  #blockList(depth: number): ConfigNode {
    const [indent, source] = [this.#at, this.#source()];
    const items: ConfigNode[] = [];
    while (this.#at === indent && this.#line.startsWith('- ', indent)) {
      const start = this.#skipSpaces(1);
      const startsMap = this.#key(BLOCK_PLAIN) !== undefined;
      this.#at = start;
      items.push(startsMap ? this.#blockMap(depth + 1) : this.#blockValue(indent, depth + 1, false));
    }
    need(this.#at <= indent);
    return { kind: 'list', items, source };
  }

  /** What follows a key or a dash at `indent`, on this line or below it. */
  #blockValue(indent: number, depth: number, afterKey: boolean): ConfigNode {
    need(depth < MAX_DEPTH);
    const source = this.#source();
    const inline = this.#isAtLineEnd() ? undefined : this.#value(BLOCK_PLAIN, depth);
    need(this.#isAtLineEnd());
    this.#nextLine();
    if (inline) return inline;
    const isList = this.#line.startsWith('- ', this.#at);
    if (this.#at > indent) return isList ? this.#blockList(depth) : this.#blockMap(depth);
    // A key's list need not be indented.
    if (isList && afterKey && this.#at === indent) return this.#blockList(depth);
    return { kind: 'scalar', value: null, source };
  }

  #value(plain: RegExp, depth: number): ConfigNode {
    const tag = this.#line[this.#at] === '!' ? this.#match(TAG)?.[1] : undefined;
    const value = this.#untagged(plain, depth);
    return tag === undefined ? value : { kind: 'tagged', tag, value, source: value.source };
  }

  #untagged(plain: RegExp, depth: number): ConfigNode {
    const source = this.#source();
    const first = this.#line[this.#at];
    if (first === '[' || first === '{') return this.#flow(first === '{', source, depth);
    const quoted = this.#quoted();
    const written = quoted ?? this.#match(plain)?.[0];
    need(written !== undefined);
    const value = quoted ?? plainScalar(written, this.#version);
    this.#skipSpaces();
    return isScalar(value) ? { kind: 'scalar', value, source } : { kind: 'value', value, source };
  }

  #flow(isMap: boolean, source: Source, depth: number): ConfigNode {
    need(depth < MAX_DEPTH);
    const closer = isMap ? '}' : ']';
    const items: ConfigNode[] = [];
    const entries = new Map<string, MapEntry>();
    this.#skipSpaces(1);
    while (this.#line[this.#at] !== closer) {
      const entry = isMap ? this.#key(FLOW_KEY) : undefined;
      need(!isMap || (entry && !entries.has(entry.key)));
      const value = this.#value(FLOW_PLAIN, depth + 1);
      if (entry) entries.set(entry.key, { key: entry.key, value, source: entry.source, constant: false });
      else items.push(value);
      if (this.#line[this.#at] === ',') this.#skipSpaces(1);
      else need(this.#line[this.#at] === closer);
    }
    this.#skipSpaces(1);
    return isMap ? { kind: 'map', entries: [...entries.values()], source } : { kind: 'list', items, source };
  }

  /** A key with its colon. Where there is none, the cursor is left anywhere. */
  #key(plain: RegExp): { key: string; source: Source } | undefined {
    const source = this.#source();
    const key = this.#quoted() ?? this.#match(plain)?.[0];
    if (key === undefined || this.#line[this.#at] !== ':' || (this.#line[this.#at + 1] ?? ' ') !== ' ')
      return undefined;
    this.#skipSpaces(1);
    return { key: intern(key), source };
  }

  #quoted(): string | undefined {
    const first = this.#line[this.#at];
    const match = first === "'" || first === '"' ? this.#match(QUOTED) : null;
    return match?.[1]?.replaceAll("''", "'") ?? match?.[2];
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#line);
    if (match) this.#at = pattern.lastIndex;
    return match;
  }

  #skipSpaces(after = 0): number {
    this.#at += after;
    while (this.#line[this.#at] === ' ') this.#at++;
    return this.#at;
  }

  #isAtLineEnd(): boolean {
    return this.#at >= this.#line.length || (this.#line[this.#at] === '#' && (this.#line[this.#at - 1] ?? ' ') === ' ');
  }

  #nextLine(): void {
    do {
      this.#line = this.#lines[++this.#row] ?? '';
      this.#at = 0;
      this.#skipSpaces();
    } while (this.#row < this.#lines.length && this.#isAtLineEnd());
    need(this.#line.length < MAX_LINE_LENGTH);
    if (this.#row === this.#lines.length) this.#at = -1;
  }

  #source(): Source {
    return { file: this.#file, line: this.#row + 1, column: this.#at + 1 };
  }
}
