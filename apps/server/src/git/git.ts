import { spawnSync } from 'node:child_process';
import { ProjectError } from '@di-explorer/core/projects';

const MAX_OUTPUT_BYTES = 2 ** 30;

export type GitAnswer = { output: Buffer; complaint?: undefined } | { output?: undefined; complaint: string };

/** Runs a command that only reads. A repository's own monitor is a program, so it is not started. */
export function askGit(folder: string, args: string[], input?: string): GitAnswer {
  const { status, stdout, stderr, error } = spawnSync('git', ['-C', folder, '-c', 'core.fsmonitor=', ...args], {
    input,
    env: environment(),
    maxBuffer: MAX_OUTPUT_BYTES,
  });
  const code = (error as NodeJS.ErrnoException | undefined)?.code;
  if (code === 'ENOBUFS') throw new ProjectError('The revision is too large to read.');
  if (code === 'ENOENT')
    throw new ProjectError('A revision is read with git, which is not installed or not on the PATH.');
  return status === 0 ? { output: stdout } : { complaint: String(stderr ?? error).trim() };
}

/** What git prints. A failure says what could not be done, in git's own words too. */
export function git(folder: string, args: string[], task: string): string {
  const { output, complaint } = askGit(folder, args);
  if (output) return output.toString();
  throw new ProjectError(`Git cannot ${task}: ${complaint.split('\n')[0]?.replace(/^(?:fatal|error): /, '')}`);
}

/** `undefined` where git fails. */
export function gitLine(folder: string, args: string[]): string | undefined {
  return askGit(folder, args)
    .output?.toString()
    .replace(/\r?\n$/, '');
}

/** Git gives a hook its own repository and index, which are not those of a submodule or a subfolder. */
function environment(): NodeJS.ProcessEnv {
  const ofHook = process.env.GIT_WORK_TREE ? {} : { GIT_DIR: undefined, GIT_INDEX_FILE: undefined };
  return { ...process.env, ...ofHook, LC_ALL: 'C', GIT_TERMINAL_PROMPT: '0' };
}
