import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'tests',
  globalSetup: './support/provide-chromium.ts',
  forbidOnly: Boolean(process.env.CI),
  fullyParallel: true,
  workers: Math.min(availableParallelism(), 4),
  reporter: 'list',
  // Long, so that a busy machine fails no test. Speed is measured in the benchmarks.
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    viewport: { width: 1440, height: 900 },
    screenshot: 'only-on-failure',
    // The global set-up fills this in before the workers read this file.
    launchOptions: { executablePath: process.env.CHROMIUM_PATH, args: ['--disable-gpu', '--disable-quic'] },
  },
});
