import { accessSync, constants, statfsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { defineConfig } from 'vitest/config';
import { prebundledCore } from './scripts/prebundled-core.mjs';

const MEMORY_FOLDER = '/dev/shm';
/** Later versions of V8 have other names for these. */
const LESS_OPTIMISING = process.versions.v8.startsWith('11.')
  ? ['--interrupt-budget=300000', '--max-inlined-bytecode-size-cumulative=200']
  : [];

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
    // Each program that a test runs would parse any extra certificates at its start.
    env: { TMPDIR: fastTempFolder(), NODE_EXTRA_CA_CERTS: '' },
    tags: [{ name: 'load', description: 'Slow by its size, so `npm run test:load` runs it.' }],
    testTimeout: 120_000,
    maxWorkers: '100%',
    isolate: false,
    // Every core is busy with tests, so whatever other threads collect or compile takes time from them.
    execArgv: ['--min-semi-space-size=16', '--single-threaded-gc', ...LESS_OPTIMISING],
  },
});
