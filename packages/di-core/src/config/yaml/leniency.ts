import { quoteFlowScalars } from './flow-scalars.ts';

export interface StandardYaml {
  text: string;
  /** The lines that had a closing bracket too many. */
  strayBrackets: number[];
}

/**
 * Rewrites what Symfony's parser takes and the YAML standard does not. Lines keep their numbers.
 * `!php/const:NAME` is the spelling of Symfony 3.2; a tag cannot hold its backslashes.
 */
export function toStandardYaml(text: string): StandardYaml {
  return standardiseFlowLines(text.replaceAll('!php/const:', '!php/const '));
}

const BLOCK_SCALAR = /(?:^|[\s:-])[|>][-+\d]*\s*(?:#.*)?$/;
const FLOW_START = /^(\s*(?:- +)*)(?:(?:'[^']*'|"[^"]*"|[^\s'"[{#][^#]*?):\s+)??(?:[!&]\S+\s+)?(?=[[{])/;
const QUOTED_OR_COMMENT = /'(?:[^']|'')*'|"(?:[^"\\]|\\.)*"|(?:^|\s)#.*/g;

/** Symfony ignores indentation between brackets, tabs included. The standard wants spaces, and more than the key has. */
function standardiseFlowLines(text: string): StandardYaml {
  const strayBrackets: number[] = [];
  const lines = text.split('\n');
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? '';
    if (BLOCK_SCALAR.test(line)) {
      while (at + 1 < lines.length && isInsideBlock(lines[at + 1] ?? '', line)) at++;
      continue;
    }
    const start = /[[{]/.test(line) ? FLOW_START.exec(line) : null;
    if (!start) continue;
    const end = closingLine(lines, at, start[0].length);
    const indent = (start[1]?.length ?? 0) + 1;
    const open: string[] = [];
    const quote = (column: number): void => {
      const quoted = quoteFlowScalars(lines[at] ?? '', column, open);
      lines[at] = quoted.text;
      if (quoted.hadStrayBrackets) strayBrackets.push(at + 1);
    };
    quote(start[0].length);
    while (at < end) {
      const inner = lines[++at] ?? '';
      if (inner.search(/[^ ]/) < indent) lines[at] = ' '.repeat(indent) + inner.trimStart();
      if (open.length > 0) quote(0);
    }
  }
  return { text: lines.join('\n'), strayBrackets };
}

function isInsideBlock(line: string, header: string): boolean {
  return line.trim() === '' || line.search(/\S/) > header.search(/\S/);
}

/** A bracket left open must not swallow the services after it, so the search gives up at the next block key. */
function closingLine(lines: readonly string[], first: number, column: number): number {
  const keyIndent = (lines[first] ?? '').search(/\S/);
  let depth = 0;
  for (let at = first; at < lines.length; at++) {
    const line = lines[at] ?? '';
    if (at > first && line.search(/[^ ]/) < keyIndent && /^ *[^\s#]\S*:(?:\s|$)/.test(line)) break;
    for (const bracket of line
      .slice(at === first ? column : 0)
      .replace(QUOTED_OR_COMMENT, '')
      .match(/[[\]{}]/g) ?? []) {
      depth += bracket === '[' || bracket === '{' ? 1 : -1;
    }
    if (depth <= 0) return at;
    if (at - first > MAX_FLOW_LINES) break;
  }
  return first;
}

const MAX_FLOW_LINES = 500;
