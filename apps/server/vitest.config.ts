import { defineConfig } from 'vitest/config';
import { prebundledCore } from '../../packages/di-core/scripts/prebundled-core.mjs';
import { TEST_ENV } from './test/run-cli.ts';

export default defineConfig({
  plugins: [prebundledCore()],
  ssr: { resolve: { conditions: ['di-explorer-source'] } },
  test: {
    include: ['test/**/*.test.ts'],
    env: { XDG_CACHE_HOME: TEST_ENV.XDG_CACHE_HOME },
    maxWorkers: '100%',
    isolate: false,
    unstubEnvs: true,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
