import type { Diagnostic } from '../types.ts';
import type { Note } from './phrase.ts';

/** The problems that a note tells too, with links. */
const TOPICS = new Map<string, Note['topic']>([
  ['runs-twice', 'registered-twice'],
  ['bypassed-decorator', 'bypass'],
  ['lost-definition', 'replaced'],
]);

/** A service's problems, without those that one of its warning notes already tells. */
export function problemsBesideNotes(problems: readonly Diagnostic[], notes: readonly Note[]): Diagnostic[] {
  return problems.filter(
    ({ code }) => !notes.some(({ topic, tone }) => tone === 'warning' && topic === TOPICS.get(code)),
  );
}
