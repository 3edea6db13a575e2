export const EXIT = {
  ok: 0,
  /** The command ran and its answer is "no": errors found, no such id, a difference. */
  finding: 1,
  /** A wrong call, nothing to read, or a fault of ours. */
  failure: 2,
} as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** Ends the command with its message as one line on stderr, and exit code 2. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}
