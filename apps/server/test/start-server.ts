import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { MAIN, TEST_ENV } from './run-cli.ts';

export interface StartOptions {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  /** The script to run, where it is not this checkout's command. */
  main?: string;
}

export type RunningServer = Awaited<ReturnType<typeof startServer>>;

/** Starts the built command on a free port, unless `args` name one, and waits for its URL. The caller stops it. */
export async function startServer(args: string[], { cwd, env, main = MAIN }: StartOptions = {}) {
  const child = spawn(process.execPath, [main, '--no-open', '--port', '0', ...args], {
    cwd,
    env: { ...TEST_ENV, ...env },
  });
  let stderr = '';
  child.stderr.setEncoding('utf8').on('data', (text) => {
    stderr += text;
  });
  const closed = once(child, 'close');
  const url = await new Promise<string>((resolve, reject) => {
    createInterface(child.stdout).once('line', resolve);
    closed.then(([code]) => reject(new Error(`The server ended with code ${code}: ${stderr}`)), reject);
  });
  return {
    url,
    stderr: () => stderr,
    /** Resolves to the signal that it died of. */
    async stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      await closed;
      return child.signalCode;
    },
  };
}
