import { type Context, createContext, Script } from 'node:vm';
import { expectArray, toInteger, toText } from '../conversions.ts';
import { PhpArray, type PhpValue, SomeText, Unknown } from '../values.ts';
import { type Builtin, checkSize, unsupported } from './builtin.ts';

const MATCH_MILLISECONDS = 200;
const SPLIT_NO_EMPTY = 1;
const CLOSING: Record<string, string> = { '(': ')', '{': '}', '[': ']', '<': '>' };
const ANCHORS: Record<string, string> = { '\\A': '(?<![^])', '\\z': '(?![^])', '\\Z': '(?=\\n?(?![^]))' };
/** An escape, a character class, the opening of a group, a quantifier with its mode, or any other character. */
const PIECE = /\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|\(\?(?:P?<(?=\w)|>)?|(?:[*+?]|\{\d+,?\d*\})[+?]?|./gs;
/** An escape, a character class, or the space and the comments that the flag 'x' allows. */
const SPACED_PIECE = /(\\.|\[\^?\]?(?:\\.|[^\]\\])*\])|\s+|#[^\n]*/gs;
/** What JavaScript would take for something else. */
const FOREIGN = /\\[pPhHRKQEGXgk]|\[:\w+:\]|\\x\{/;

/** The common part of PCRE in JavaScript's spelling. Possessive quantifiers and atomic groups become plain ones. */
function compile(written: string): RegExp {
  const end = written.lastIndexOf(CLOSING[written.charAt(0)] ?? written.charAt(0));
  const [spaced, flags] = [written.slice(1, end), written.slice(end + 1)];
  const body = flags.includes('x') ? spaced.replace(SPACED_PIECE, '$1') : spaced;
  if (end < 1 || /[^imsuxD]/.test(flags) || FOREIGN.test(body)) unsupported();
  const source = body.replace(PIECE, (piece) => {
    if (piece === '(?P<') return '(?<';
    if (piece === '(?>') return '(?:';
    return /^[*+?{].*\+$/.test(piece) ? piece.slice(0, -1) : (ANCHORS[piece] ?? piece);
  });
  try {
    return new RegExp(source, `g${flags.replace(/[uxD]/g, '')}`);
  } catch {
    return unsupported();
  }
}

let timed: { script: Script; context: Context } | undefined;

/** The project chooses the pattern, so one that could backtrack for long runs against a clock. */
function matchesOf(written: PhpValue, text: string): RegExpExecArray[] {
  const pattern = compile(toText(written));
  const repeats = pattern.source.match(/[*+?{|]/g)?.length ?? 0;
  if (!/\)[*+{]/.test(pattern.source) && repeats <= 4 && text.length <= 120) return [...text.matchAll(pattern)];
  try {
    timed ??= { script: new Script('[...text.matchAll(pattern)]'), context: createContext() };
    return timed.script.runInContext(Object.assign(timed.context, { text, pattern }), { timeout: MATCH_MILLISECONDS });
  } catch {
    throw new Unknown('a regular expression takes too long');
  }
}

/** Groups after the last one that took part are left out. */
function groupsOf(match: RegExpExecArray): PhpArray {
  const taken = [...match].slice(0, match.findLastIndex((group) => group !== undefined) + 1);
  const groups = PhpArray.list(taken.map((group) => group ?? ''));
  for (const [name, group] of Object.entries(match.groups ?? {})) if (group !== undefined) groups.set(name, group);
  return groups;
}

function replace(pattern: PhpValue, text: string, limit: PhpValue, by: (match: RegExpExecArray) => string): string {
  let [result, from] = ['', 0];
  for (const match of matchesOf(pattern, text).slice(0, toInteger(limit) < 0 ? undefined : toInteger(limit))) {
    result += text.slice(from, match.index) + by(match);
    from = match.index + match[0].length;
    checkSize(result.length / 8);
  }
  return result + text.slice(from);
}

export const PATTERN_FUNCTIONS: Record<string, Builtin> = {
  preg_match: ([pattern = null, text = null, , flags], { write }) => {
    const fits = text instanceof SomeText ? text.passes((it) => matchesOf(pattern, it).length > 0) : undefined;
    if (text instanceof SomeText && fits !== undefined) {
      write(2, text.consequence());
      return Number(fits);
    }
    const [match] = flags ? unsupported() : matchesOf(pattern, toText(text));
    write(2, match ? groupsOf(match) : new PhpArray());
    return match ? 1 : 0;
  },
  preg_replace: ([patterns = null, replacements = null, subject = null, limit = -1]) =>
    (patterns instanceof PhpArray ? patterns.values() : [patterns]).reduce<string>((text, pattern, at) => {
      const template = toText(replacements instanceof PhpArray ? (replacements.values()[at] ?? '') : replacements);
      return replace(pattern, text, limit, (match) =>
        template.replace(/\\\\|[\\$](\d\d?)|\$\{(\d\d?)\}/g, (_, plain?: string, braced?: string) =>
          (plain ?? braced) ? (match[Number(plain ?? braced)] ?? '') : '\\',
        ),
      );
    }, toText(subject)),
  preg_replace_callback: ([pattern = null, callback = null, text = null, limit = -1], { invoke }) =>
    replace(pattern, toText(text), limit, (match) => toText(invoke(callback, groupsOf(match)))),
  preg_split: ([pattern = null, subject = null, limit = -1, flags = 0]) => {
    if (toInteger(limit) > 0 || toInteger(flags) > SPLIT_NO_EMPTY) unsupported();
    const text = toText(subject);
    const matches = matchesOf(pattern, text);
    const starts = [0, ...matches.map((match) => match.index + match[0].length)];
    const parts = starts.map((start, at) => text.slice(start, matches[at]?.index));
    return PhpArray.list(parts.filter((part) => part !== '' || flags !== SPLIT_NO_EMPTY));
  },
  preg_grep: ([pattern = null, array = null, flags]) =>
    flags
      ? unsupported()
      : PhpArray.from(
          [...expectArray(array).entries].filter(([, text]) => matchesOf(pattern, toText(text)).length > 0),
        ),
  preg_quote: ([text = null, delimiter = null]) =>
    toText(text).replace(/\W/g, (sign) =>
      `.\\+*?[^]$(){}=!<>|:-#${toText(delimiter)}`.includes(sign) ? `\\${sign}` : sign,
    ),
};
