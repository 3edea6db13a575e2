import type { Token } from './highlight.ts';

/** A line cut at its spaces alone, since a browser would also wrap inside `->`. The indentation stays with the first word. */
export function wordsOfLine(tokens: readonly Token[]): Token[][] {
  const words: Token[][] = [];
  let [hasText, endsInSpace] = [false, false];
  for (const token of tokens) {
    for (const text of token.text.match(/\s+|\S+/g) ?? []) {
      const isSpace = text.trim() === '';
      if (words.length === 0 || (hasText && endsInSpace && !isSpace)) words.push([]);
      words.at(-1)?.push({ ...token, text });
      [hasText, endsInSpace] = [hasText || !isSpace, isSpace];
    }
  }
  return words;
}
