const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Returns the function that withdraws `cleanUp`.
 * Dying of the signal itself is immediate. `process.exit` would wait for the worker threads, even a stuck one.
 */
export function beforeSignalEnds(cleanUp: () => void): () => void {
  const end = (signal: NodeJS.Signals): void => {
    cleanUp();
    process.kill(process.pid, process.platform === 'win32' ? 'SIGKILL' : signal);
  };
  for (const signal of SIGNALS) process.once(signal, end);
  return () => {
    for (const signal of SIGNALS) process.off(signal, end);
  };
}
