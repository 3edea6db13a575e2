import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';

const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  // All tabs share one renderer, and so the code that it has compiled.
  '--process-per-site',
  // A tab closes before optimised code would pay for its compiling.
  '--js-flags=--max-opt=1',
];

export default defineConfig({
  testDir: 'tests',
  globalSetup: './support/provide-chromium.ts',
  forbidOnly: Boolean(process.env.CI),
  fullyParallel: true,
  workers: Math.min(availableParallelism(), 4),
  // The built core needs no compiling.
  build: { external: ['**/dist/**'] },
  reporter: 'list',
  // Long, so that a busy machine fails no test. Speed is measured in the benchmarks.
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    viewport: { width: 1440, height: 900 },
    screenshot: 'only-on-failure',
    // The global set-up fills this in before the workers read this file.
    launchOptions: { executablePath: process.env.CHROMIUM_PATH, args: CHROMIUM_FLAGS },
  },
});
