import { LIMITS } from '../../model/limits.ts';
import { SnapshotError } from './snapshot-error.ts';

/** `JSON.parse` with a bound on depth, and with errors that tell a cut-off file from a damaged one. */
export function parseJson(text: string): unknown {
  const { deepest, isOpen } = scanBrackets(text);
  if (deepest > LIMITS.snapshotDepth) {
    throw new SnapshotError(`The snapshot is nested more than ${LIMITS.snapshotDepth} levels deep.`);
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    const conflict = text.search(/^<{7} /m);
    if (conflict >= 0) {
      throw new SnapshotError(
        `The snapshot has a merge-conflict marker on line ${lineAt(text, conflict)}. Take it again.`,
      );
    }
    // The engine's message may quote the text, so only its position is used.
    const position = /position (\d+)/.exec(String(error))?.[1];
    const end = text.trimEnd().length;
    const failedAtEnd = position === undefined ? !/token/i.test(String(error)) : Number(position) >= end;
    if (isOpen && failedAtEnd) {
      throw new SnapshotError(
        `The snapshot is cut off: it ends unfinished on line ${lineAt(text, end)}. Ask for it again.`,
      );
    }
    const where = position === undefined ? '' : ` on line ${lineAt(text, Number(position))}`;
    throw new SnapshotError(`The snapshot is damaged: it is not valid JSON${where}.`);
  }
}

function scanBrackets(text: string): { deepest: number; isOpen: boolean } {
  let [depth, deepest, inString] = [0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '"') inString = !inString;
    else if (inString) at += char === '\\' ? 1 : 0;
    else if (char === '{' || char === '[') deepest = Math.max(deepest, ++depth);
    else if (char === '}' || char === ']') depth--;
  }
  return { deepest, isOpen: depth > 0 };
}

function lineAt(text: string, position: number): number {
  return text.slice(0, position).split('\n').length;
}
