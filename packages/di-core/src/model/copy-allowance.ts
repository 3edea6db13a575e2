import type { Diagnostic } from './diagnostic.ts';
import { LIMITS } from './limits.ts';
import type { Source } from './origin.ts';

/** Parents and tags let a short file ask for the square of its size. All passes that copy draw on this one allowance. */
export class CopyAllowance {
  readonly #report: (diagnostic: Diagnostic) => void;
  #left: number = LIMITS.copiedValues;

  constructor(report: (diagnostic: Diagnostic) => void) {
    this.#report = report;
  }

  /** Says whether `count` more values may be copied into a service. The first refusal is reported. */
  take(count: number, id: string, source: Source | undefined): boolean {
    if (this.#left < 0) return false;
    this.#left -= count;
    if (this.#left >= 0) return true;
    this.#report({
      severity: 'error',
      code: 'limit-exceeded',
      message: `Parents and tags expand to more than ${LIMITS.copiedValues} values. From "${id}" on, they are not followed.`,
      hint: 'A tag counts once for each member and each service that receives it. From here on, its collections are shown empty.',
      ids: [id],
      source,
    });
    return false;
  }
}
