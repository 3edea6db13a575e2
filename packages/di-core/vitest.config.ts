import { accessSync, constants, statfsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { defineConfig } from 'vitest/config';
import { prebundledCore } from './scripts/prebundled-core.mjs';

const MEMORY_FOLDER = '/dev/shm';

/** Property tests make and remove thousands of projects, which takes a disk a quarter of their time. */
function fastTempFolder() {
  try {
    accessSync(MEMORY_FOLDER, constants.W_OK);
    const { bavail, bsize } = statfsSync(MEMORY_FOLDER);
    return bavail * bsize > 2 ** 30 ? MEMORY_FOLDER : tmpdir();
  } catch {
    return tmpdir();
  }
}

export default defineConfig({
  plugins: [prebundledCore()],
  ssr: { resolve: { conditions: ['di-explorer-source'] } },
  test: {
    include: ['test/**/*.test.ts'],
    env: { TMPDIR: fastTempFolder() },
    tags: [{ name: 'load', description: 'Slow by its size, so `npm run test:load` runs it.' }],
    testTimeout: 120_000,
    maxWorkers: '100%',
    isolate: false,
    // Every core is busy with tests, so collecting seldom and on one thread costs least.
    execArgv: ['--min-semi-space-size=32', '--max-semi-space-size=64', '--single-threaded-gc'],
  },
});
