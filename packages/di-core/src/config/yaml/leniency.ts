import type { SymfonyVersion } from '../../model/version.ts';
import { FlowCollection, Unreadable } from './flow-collection.ts';
import { QUOTED, quoted } from './quoting.ts';

export interface Remark {
  /** In the original text. */
  offset: number;
  message: string;
  hint?: string;
}

export interface StandardYaml {
  text: string;
  /** Where Symfony drops a part of the text in silence. */
  dropped: Remark[];
  /** What Symfony cannot read, though the standard may. */
  refused: Remark[];
}

/** Rewrites what Symfony's parser takes and the YAML standard does not. Lines keep their numbers. */
export function toStandardYaml(text: string, version: SymfonyVersion | undefined): StandardYaml {
  return new Rewriter(text, version).run();
}

/** All that stands before a line's value: indentation, dashes, a key, an anchor and a tag. */
const LEAD =
  /( *)((?:-(?: +|$))*)((?:!php\/\S+ +|!!str +)?(?:'(?:[^'\n]|'')*'|"(?:[^"\\\n]|\\.)*"|[^\s'"[{!#](?:(?! #).)*?) *:(?:[ \t]+|$))?(?:&\S+(?: +|$))?(![^\s[{]*(?:[ \t]+|$|(?=[[{])))?/my;
const BLOCK_SCALAR = /^[|>][-+\d]*\s*(?:#.*)?$/;
/** A colon, an anchor or the mark of a block of text. The standard lets these start a line. */
const BELONGS_TO_KEY = /^(?::(?:\s|$)|&\S+\s*$|[|>][-+\d]*\s*$)/;
/** Plain text that the standard would read as structure. */
const LOOKS_LIKE_STRUCTURE = /^[-?](?:\s|$)|^[\]}]|:$/;

class Rewriter {
  readonly #source: string;
  readonly #version: SymfonyVersion | undefined;
  readonly #result: StandardYaml = { text: '', dropped: [], refused: [] };
  /** The source before this offset is in the result. */
  #copied = 0;
  /** A bracket that was left open has been followed to here. Doing so again from each line would take quadratic time. */
  #brokenUntil = 0;

  constructor(source: string, version: SymfonyVersion | undefined) {
    this.#source = source;
    this.#version = version;
  }

  run(): StandardYaml {
    for (let at = 0; at < this.#source.length; ) at = this.#lineEnd(this.#line(at)) + 1;
    this.#replace(this.#source.length, this.#source.length, '');
    return this.#result;
  }

  /** Gives an offset in the last line of the value that starts on this one. */
  #line(lineStart: number): number {
    LEAD.lastIndex = lineStart;
    const [lead = '', indent = '', dashes = '', key, tag] = LEAD.exec(this.#source) ?? [];
    const start = lineStart + lead.length;
    const value = this.#source.slice(start, this.#lineEnd(start));
    const isAlone = key === undefined && dashes === '';
    if (dashes === '' && BELONGS_TO_KEY.test(this.#source.slice(lineStart + indent.length, start + value.length))) {
      this.#result.refused.push({ offset: start, message: 'This belongs on the line of its key.' });
    }
    if (value.trim() === '' || value.startsWith('#')) return start;
    // The column of the key or the dash that the value belongs to.
    const owner = indent.length + (key === undefined ? Math.max(0, dashes.lastIndexOf('-')) : dashes.length);
    if (BLOCK_SCALAR.test(value)) return this.#endOfIndented(start, owner);
    if (/^[[{]/.test(value)) return this.#flow(start, owner, tag === undefined || /\s$/.test(tag) ? '' : ' ');
    if (/^['"]/.test(value)) return this.#quoted(start, owner);
    // Only in the value of a key is ': ' taken for a mistake, and even there not after a tag.
    return isAlone ? start : this.#plain(start, owner, (key === undefined) === (tag === undefined));
  }

  #flow(start: number, owner: number, separator: string): number {
    if (start < this.#brokenUntil) return start;
    try {
      const { text, end, cutKeys } = new FlowCollection(this.#source, start, this.#version).rewrite();
      for (const { offset, key } of cutKeys) {
        const message = `Between braces, Symfony reads a key only up to its first space, so this one is "${key}".`;
        this.#result.dropped.push({ offset, message, hint: 'Put the key in quotes.' });
      }
      this.#replaceValue(start, end, separator + text, owner);
      this.#afterBracket(end);
      return end;
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      this.#result.refused.push({ offset: error.offset, message: error.message });
      this.#brokenUntil = error.offset;
      return start;
    }
  }

  /** Symfony stops reading a line at the bracket that closes its value. */
  #afterBracket(end: number): void {
    const rest = this.#source.slice(end, this.#lineEnd(end));
    if (rest.startsWith('#')) this.#replace(end, end, ' ');
    if (/^\s*(?:#|$)/.test(rest)) return;
    this.#replace(end, end + rest.length, '');
    const message = /^[\s\]}]+$/.test(rest)
      ? 'The line has a closing bracket too many.'
      : 'Symfony does not read what follows the closing bracket.';
    this.#result.dropped.push({ offset: end, message, hint: 'Remove it.' });
  }

  #quoted(start: number, owner: number): number {
    QUOTED.lastIndex = start;
    const text = QUOTED.exec(this.#source)?.[0];
    const end = start + (text?.length ?? 0);
    const rest = this.#source.slice(end, this.#lineEnd(end));
    // A quote that is left open ends at the next one, and must not swallow the services between them.
    if (text === undefined || !/^\s*(?:#|$)/.test(rest)) {
      this.#result.refused.push({ offset: start, message: 'The quotes do not match.' });
      return start;
    }
    this.#replaceValue(start, end, rest.startsWith('#') ? `${text} ` : text, owner);
    return end;
  }

  #plain(start: number, owner: number, mayHoldColon: boolean): number {
    const end = this.#endOfIndented(start, owner);
    const [text = ''] = this.#source.slice(start, end).split(/\s#/, 1);
    const plain = text.trimEnd();
    const hasKey = /:\s/.test(plain);
    if (hasKey && !mayHoldColon) return start;
    if (hasKey || (LOOKS_LIKE_STRUCTURE.test(plain) && !/^[*@%`|>]/.test(plain))) {
      this.#replace(start, start + plain.length, quoted(plain));
    }
    return start + plain.length;
  }

  /** Symfony lets a value go on at the indentation of its key. The standard wants more, and no tabs. */
  #replaceValue(start: number, end: number, text: string, owner: number): void {
    const indented = text.replace(/\n( *)[ \t]*(?=(\S))/g, (lead, spaces: string, first: string) => {
      if (spaces.length < owner && first !== '#') {
        const message = 'This value goes on in a line that is indented less than its key.';
        this.#result.refused.push({ offset: start, message, hint: 'Indent that line.' });
      }
      return spaces.length > owner ? lead : `\n${' '.repeat(owner + 1)}`;
    });
    this.#replace(start, end, indented);
  }

  /** The end of the last line, from this one on, that is empty or indented beyond `column`. */
  #endOfIndented(offset: number, column: number): number {
    let end = this.#lineEnd(offset);
    while (end < this.#source.length) {
      const line = this.#source.slice(end + 1, this.#lineEnd(end + 1));
      if (line.trim() !== '' && line.search(/[^ ]/) <= column) break;
      end += line.length + 1;
    }
    return end;
  }

  #lineEnd(offset: number): number {
    const end = this.#source.indexOf('\n', offset);
    return end < 0 ? this.#source.length : end;
  }

  #replace(start: number, end: number, text: string): void {
    this.#result.text += this.#source.slice(this.#copied, start) + text;
    this.#copied = end;
  }
}
