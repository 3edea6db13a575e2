import { spawnSync } from 'node:child_process';
import { ProjectError } from '@di-explorer/core/projects';

const MAX_OUTPUT_BYTES = 2 ** 30;

/** What git prints, or `undefined` where it fails. */
export function git(folder: string, args: string[], input?: string): Buffer | undefined {
  const { status, stdout, error } = spawnSync('git', ['-C', folder, ...args], { input, maxBuffer: MAX_OUTPUT_BYTES });
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'ENOBUFS') {
    throw new ProjectError('The revision is too large to read.');
  }
  return status === 0 ? stdout : undefined;
}

export function gitLine(folder: string, args: string[]): string | undefined {
  return git(folder, args)
    ?.toString()
    .replace(/\r?\n$/, '');
}
