export type FailureReason = 'unknown-project' | 'unknown-environment' | 'nothing-to-read' | 'compile-failed';

/** Why a project gives no answer. The message is written for the user. A `cause` is a fault of ours. */
export class ProjectFailure extends Error {
  override readonly name = 'ProjectFailure';
  readonly reason: FailureReason;

  constructor(reason: FailureReason, message: string, options?: ErrorOptions) {
    super(message, options);
    this.reason = reason;
  }
}
