import type { KernelProgress, Progress } from '@di-explorer/core/projects';

const QUIET_MS = 500;
const REDRAW_MS = 100;

const STEPS: Record<Progress['step'], string> = {
  config: 'Reading config',
  classes: 'Reading classes',
  dump: 'Reading the dump',
  passes: 'Compiling',
  graph: 'Building the graph',
};

interface ProgressLine {
  show(progress: Progress): void;
  showKernel(progress: KernelProgress): void;
  clear(): void;
}

/** One line on stderr that is rewritten during a long compile. A log or a pipe gets none. */
export function progressLine(): ProgressLine | undefined {
  if (!process.stderr.isTTY) return undefined;
  let next = performance.now() + QUIET_MS;
  let width = 0;
  const write = (text: string): void => {
    if (performance.now() < next) return;
    next = performance.now() + REDRAW_MS;
    const line = text.padEnd(width);
    width = line.length;
    process.stderr.write(`\r${line}`);
  };
  return {
    show: ({ step, files }) => write(`${STEPS[step]}… ${files} files`),
    showKernel: ({ done, total }) => write(`Asking the kernel… ${done > 0 ? `pass ${done} of ${total}` : ''}`),
    clear() {
      if (width > 0) process.stderr.write(`\r${' '.repeat(width)}\r`);
    },
  };
}
