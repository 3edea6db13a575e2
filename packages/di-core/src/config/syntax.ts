import type { Diagnostic } from '../model/diagnostic.ts';
import type { Source } from '../model/origin.ts';
import type { ConfigNode } from './tree.ts';

/** What a parser could make of a file. A tree beside errors is the part that was recovered. */
export interface Parsed<Root = ConfigNode> {
  root?: Root;
  problems: Diagnostic[];
}

export function syntaxError(source: Source, message: string, hint?: string): Diagnostic {
  return { severity: 'error', code: 'syntax-error', message, hint, source };
}

/** Ends the reading of a file that is past one of the limits. */
export class LimitExceeded extends Error {
  readonly diagnostic: Diagnostic;

  constructor(source: Source, message: string) {
    super(message);
    this.diagnostic = { severity: 'error', code: 'limit-exceeded', message, source };
  }
}

/** Counts before parsing, so that a file past a limit is refused before it has taken the memory. */
export function occursMoreOften(pattern: RegExp, text: string, limit: number): boolean {
  if (text.length <= limit) return false;
  const matcher = new RegExp(pattern);
  for (let count = 0; count <= limit; count++) if (!matcher.test(text)) return false;
  return true;
}
