import type { Progress } from '@di-explorer/core/projects';

const QUIET_MS = 500;
const REDRAW_MS = 100;

const STEPS: Record<Progress['step'], string> = {
  config: 'Reading config',
  classes: 'Reading classes',
  dump: 'Reading the dump',
  passes: 'Compiling',
  graph: 'Building the graph',
};

/** One line on stderr that is rewritten during a long compile. A log or a pipe gets none. */
export function progressLine(): { show(progress: Progress): void; clear(): void } | undefined {
  if (!process.stderr.isTTY) return undefined;
  let next = performance.now() + QUIET_MS;
  let width = 0;
  return {
    show({ step, files }) {
      if (performance.now() < next) return;
      next = performance.now() + REDRAW_MS;
      const line = `${STEPS[step]}… ${files} files`.padEnd(width);
      width = line.length;
      process.stderr.write(`\r${line}`);
    },
    clear() {
      if (width > 0) process.stderr.write(`\r${' '.repeat(width)}\r`);
    },
  };
}
