import type { Source } from '@di-explorer/core/graph';
import { highlight, languageOf, type Token } from './highlight.ts';

export interface Excerpt {
  firstLine: number;
  lines: Token[][];
}

/** Lines read above the excerpt, so that a comment or a string that opens there is coloured as one. */
const RUN_UP = 60;
const LONGEST_LINE = 400;

/** The highlighted lines around a location. A dump has 100,000 lines, so no more than these are tokenised. */
export function excerptOf(text: string, { file, line }: Source, before: number, after: number): Excerpt {
  const all = text.replace(/\r?\n$/, '').split(/\r\n|\r|\n/);
  const first = Math.max(0, Math.min(line, all.length) - 1 - before);
  const start = Math.max(0, first - RUN_UP);
  const read = all
    .slice(start, line + after)
    .map((row) => (row.length > LONGEST_LINE ? `${row.slice(0, LONGEST_LINE)}…` : row));
  return { firstLine: first + 1, lines: highlight(read.join('\n'), languageOf(file)).slice(first - start) };
}
