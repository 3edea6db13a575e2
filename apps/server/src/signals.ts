import { setImmediate } from 'node:timers/promises';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/**
 * Cleans up before a signal ends the process. Returns the function that calls this off.
 * Dying of the signal itself is immediate. `process.exit` would wait for the worker threads, even a stuck one.
 */
export function beforeSignalEnds(cleanUp: () => void): () => void {
  const callOff = (): void => {
    for (const signal of SIGNALS) process.off(signal, end);
  };
  const end = (signal: string): void => {
    callOff();
    cleanUp();
    process.kill(process.pid, process.platform === 'win32' ? 'SIGKILL' : signal);
  };
  for (const signal of SIGNALS) process.on(signal, end);
  return callOff;
}

/** Does work that makes temporary files, which a signal must not leave behind. */
export async function whileSignalsCleanUp<T>(cleanUp: () => void, work: () => Promise<T>): Promise<T> {
  const callOff = beforeSignalEnds(cleanUp);
  try {
    return await work();
  } finally {
    // A signal that came during synchronous work is handled in the event loop's next whole turn.
    await setImmediate();
    await setImmediate();
    callOff();
  }
}
