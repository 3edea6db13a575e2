import { type Stats, statSync } from 'node:fs';

/** Some file systems count in steps of two seconds, and the others in ticks of the system's clock. */
const COARSE_STEP_MS = 2000;
const FINE_STEP_MS = 50;

export function stat(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/**
 * A text that changes whenever a file or a folder's listing does. It includes the time of the last change of status,
 * which no program can set back. `undefined` where the path has changed since `time`, or so shortly before that a
 * further change might get the same stamp.
 */
export function stampOf(stats: Stats | undefined, time: number): string | undefined {
  if (!stats) return '';
  const { ino, size, mtimeMs, ctimeMs } = stats;
  const step = ctimeMs % 1000 === 0 ? COARSE_STEP_MS : FINE_STEP_MS;
  return ctimeMs + step < time ? `${ino} ${size} ${mtimeMs} ${ctimeMs}` : undefined;
}
