import { defineConfig } from 'vitest/config';
import { TEST_ENV } from './test/run-cli.ts';

export default defineConfig({
  ssr: { resolve: { conditions: ['di-explorer-source'] } },
  test: {
    include: ['test/**/*.test.ts'],
    env: { XDG_CACHE_HOME: TEST_ENV.XDG_CACHE_HOME },
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
