/** A file cannot be opened as a snapshot. The message is written for the user and names the cause. */
export class SnapshotError extends Error {
  override readonly name = 'SnapshotError';
}
