/**
 * Finds the end of PHP's strings, comments and blocks. Each function takes the offset of an opening and gives the
 * offset after its closing, or -1 where there is none. Regular expressions do the running: they are native code from
 * their first use, which a loop over characters is not.
 */

const SINGLE_QUOTED = /[^'\\]*(?:\\.[^'\\]*){0,500}/sy;
const INTERPOLATED_STOP = /["`\\]|\{\$|\$\{/g;
const HEREDOC_START = /<<<[ \t]*(["']?)([A-Za-z_\x80-\uffff][\w\x80-\uffff]*)\1\r?\n/y;
const LINE_COMMENT_END = /\n|\?>/g;
const OPEN_TAG = /<\?(?:php(?=\s|$)|=)/gi;

/** Code with no brace in it, with its simple strings and comments. The bound keeps the matcher's stack small. */
const PLAIN_CODE = /(?:[^{}'"`/#<?]+|'[^'\\]*'|"[^"\\{]*"|\/\/[^\n?]*\n|<(?!<<)|\?(?!>)|\/(?![/*])){0,500}/y;

/**
 * A block of ordinary code, in one match. No two alternatives can start alike, so a failure takes linear time.
 * Heredocs, closing tags and deep nesting do not match, and take the slow way.
 */
export const ORDINARY_BLOCK = new RegExp(blockPattern(7), 'ys');
/** The matcher's stack grows with the text. */
export const MAX_MATCHED_LENGTH = 500_000;

function blockPattern(depth: number): string {
  const plain = String.raw`[^{}'"\x60/#<?]*`;
  const parts = [
    String.raw`'[^'\\]*(?:\\.[^'\\]*)*'`,
    String.raw`"[^"\\{$]*(?:(?:\\.|\$(?!\{)|\{(?!\$)|\{\$[^"{}']*(?:'\w*'[^"{}']*)*\})[^"\\{$]*)*"`,
    String.raw`\/\/[^\n?]*(?:\?(?!>)[^\n?]*)*\n`,
    String.raw`\/\*[^*]*\*+(?:[^*/][^*]*\*+)*\/`,
    String.raw`<(?!<<)|\?(?!>)|\/(?![/*])`,
    ...(depth > 1 ? [blockPattern(depth - 1)] : []),
  ];
  return String.raw`\{${plain}(?:(?:${parts.join('|')})${plain})*\}`;
}

/** Where code resumes after text outside the PHP tags. */
export function skipInlineText(text: string, from: number): number {
  OPEN_TAG.lastIndex = from;
  return OPEN_TAG.test(text) ? OPEN_TAG.lastIndex : text.length;
}

/** Gives `start` itself where no comment starts there. */
export function skipComment(text: string, start: number): number {
  const first = text[start];
  const second = text[start + 1];
  if (first === '/' && second === '*') {
    const end = text.indexOf('*/', start + 2);
    return end < 0 ? -1 : end + 2;
  }
  if (first === '/' ? second !== '/' : first !== '#' || second === '[') return start;
  LINE_COMMENT_END.lastIndex = start;
  return LINE_COMMENT_END.exec(text)?.index ?? text.length;
}

/** Gives `start` itself where no string starts there. */
export function skipString(text: string, start: number): number {
  const quote = text[start];
  if (quote === "'") return skipSingleQuoted(text, start);
  if (quote === '"' || quote === '`') return skipInterpolated(text, start);
  return quote === '<' ? skipHeredoc(text, start) : start;
}

export function skipBlock(text: string, start: number): number {
  ORDINARY_BLOCK.lastIndex = start;
  if (text.length < MAX_MATCHED_LENGTH && ORDINARY_BLOCK.test(text)) return ORDINARY_BLOCK.lastIndex;
  return skipAnyBlock(text, start);
}

function skipAnyBlock(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at >= 0 && at < text.length; ) {
    const char = text[at];
    if (char === '{') depth++;
    else if (char === '}' && --depth === 0) return at + 1;
    const next = char === '{' || char === '}' ? at + 1 : skipOther(text, at);
    if (next < 0) break;
    PLAIN_CODE.lastIndex = next;
    PLAIN_CODE.test(text);
    at = PLAIN_CODE.lastIndex;
  }
  return -1;
}

function skipOther(text: string, at: number): number {
  if (text.startsWith('?>', at)) return skipInlineText(text, at);
  const end = text[at] === '/' || text[at] === '#' ? skipComment(text, at) : skipString(text, at);
  return end === at ? at + 1 : end;
}

function skipSingleQuoted(text: string, start: number): number {
  for (let at = start + 1; at < text.length - 1 || text[at] === "'"; at = SINGLE_QUOTED.lastIndex) {
    if (text[at] === "'") return at + 1;
    SINGLE_QUOTED.lastIndex = at;
    SINGLE_QUOTED.test(text);
  }
  return -1;
}

function skipInterpolated(text: string, start: number): number {
  for (let at = start + 1; at >= 0; ) {
    INTERPOLATED_STOP.lastIndex = at;
    const stop = INTERPOLATED_STOP.exec(text);
    if (!stop) break;
    if (stop[0] === text[start]) return stop.index + 1;
    if (stop[0].length === 2) at = skipAnyBlock(text, stop.index + stop[0].indexOf('{'));
    else at = stop.index + (stop[0] === '\\' ? 2 : 1);
  }
  return -1;
}

function skipHeredoc(text: string, start: number): number {
  HEREDOC_START.lastIndex = start;
  const label = HEREDOC_START.exec(text)?.[2];
  if (!label) return start;
  const closing = new RegExp(`\\n[ \\t]*${label}(?![\\w\\x80-\\uffff])`, 'g');
  closing.lastIndex = HEREDOC_START.lastIndex - 1;
  return closing.test(text) ? closing.lastIndex : -1;
}
