import type { Diagnostic } from '../model/diagnostic.ts';
import { syntaxError } from './syntax.ts';

/** Reports git's conflict markers and blanks all but our side, so that the rest is read with its line numbers. */
export function withoutConflicts(file: string, text: string): { text: string; problems: Diagnostic[] } {
  const problems: Diagnostic[] = [];
  if (!text.includes('<<<<<<<')) return { text, problems };
  let side: 'ours' | 'theirs' | undefined;
  const lines = text.split('\n').map((line, index) => {
    const marker = /^(<{7}|\|{7}|={7}|>{7})(?: |$)/.exec(line)?.[1]?.[0];
    if (marker === '<') {
      const hint = 'Resolve the conflict. Until then, the first of its sides is shown.';
      problems.push(syntaxError({ file, line: index + 1, column: 1 }, 'The file has a merge-conflict marker.', hint));
      side = 'ours';
      return '';
    }
    if (!side || !marker) return side === 'theirs' ? '' : line;
    side = marker === '>' ? undefined : 'theirs';
    return '';
  });
  return { text: lines.join('\n'), problems };
}
