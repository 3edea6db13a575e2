import { printable } from '../export/escape.ts';

/** A file cannot be opened as a snapshot. The message is written for the user and names the cause. */
export class SnapshotError extends Error {
  override readonly name = 'SnapshotError';
}

/** A piece of the file, fit to stand in a message. */
export function quoted(text: string): string {
  return `"${printable(text.length > 160 ? `${text.slice(0, 160)}…` : text)}"`;
}
