import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

const WORD = /(?:"[^"]*"|'[^']*'|[^\s"'])+/g;

/** A command's words. Quotes group them, and nothing else that a shell knows has a meaning. `undefined`: an open quote. */
export function splitCommand(text: string): string[] | undefined {
  if (text.replace(WORD, '').trim() !== '') return undefined;
  return (text.match(WORD) ?? []).map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
}

/**
 * The command runs in the project's folder, where Docker Compose and DDEV look for their files. A relative path that
 * was typed in another folder still means the file there.
 */
export function anchorPaths(words: readonly string[], typedIn: string, root: string): string[] {
  return words.map((word, position) => {
    const isPath = position === 0 ? /[\\/]/.test(word) : /[\\/.]/.test(word) && !existsSync(resolve(root, word));
    return isPath && existsSync(resolve(typedIn, word)) ? resolve(typedIn, word) : word;
  });
}
