import { type ChildProcess, spawn } from 'node:child_process';
import { createInterface } from 'node:readline';

export interface PhpRun {
  command: readonly string[];
  folder: string;
  script: string;
  timeoutMs: number;
  signal?: AbortSignal;
  onLine?(line: string): void;
  onStderr?(text: string): void;
  /** Called at once when the run is cut short, since the process that asked may be about to end too. */
  onStop?(): void;
}

export type PhpEnding =
  | { kind: 'not-started'; code: string }
  | { kind: 'exited'; status: number | NodeJS.Signals }
  | { kind: 'timed-out' | 'cancelled' };

/** A daemon that the app has started may hold the pipes open. */
const DRAIN_MS = 1000;
const HAS_PROCESS_GROUPS = process.platform !== 'win32';

/** Pipes a script to a command, with no shell. Whatever that command has started ends with it. */
export function runPhp(run: PhpRun): Promise<PhpEnding> {
  const [program = '', ...args] = run.command;
  return new Promise((resolve) => {
    const child = spawn(program, args, { cwd: run.folder, detached: HAS_PROCESS_GROUPS, windowsHide: true });
    let ending: PhpEnding | undefined;
    const stop = (kind: 'timed-out' | 'cancelled'): void => {
      if (ending) return;
      ending = { kind };
      killGroup(child);
      run.onStop?.();
    };
    const cancel = (): void => stop('cancelled');
    let timer = setTimeout(() => stop('timed-out'), run.timeoutMs);
    const finish = (): void => {
      clearTimeout(timer);
      run.signal?.removeEventListener('abort', cancel);
      for (const pipe of [child.stdin, child.stdout, child.stderr]) pipe?.destroy();
      if (ending) resolve(ending);
    };
    run.signal?.addEventListener('abort', cancel);
    child.on('close', finish);
    child.on('error', ({ code = 'unknown' }: NodeJS.ErrnoException) => {
      ending ??= { kind: 'not-started', code };
      finish();
    });
    child.on('exit', (code, signal) => {
      ending ??= { kind: 'exited', status: signal ?? code ?? 0 };
      killGroup(child);
      clearTimeout(timer);
      timer = setTimeout(() => setImmediate(finish), DRAIN_MS);
    });
    if (child.pid === undefined) return;
    createInterface(child.stdout).on('line', (line) => run.onLine?.(line));
    child.stderr.setEncoding('utf8').on('data', (text: string) => run.onStderr?.(text));
    // A command that is no PHP may end without reading. Its exit says more than the broken pipe does.
    child.stdin.on('error', () => {}).end(run.script);
  });
}

function killGroup(child: ChildProcess): void {
  if (child.pid === undefined) return;
  try {
    if (HAS_PROCESS_GROUPS) process.kill(-child.pid, 'SIGKILL');
    else child.kill('SIGKILL');
  } catch {
    // Nothing of it is left.
  }
}
