import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defaultClientConditions } from 'vite';
import { defineConfig } from 'vitest/config';
import { prebundledCore } from '../../packages/di-core/scripts/prebundled-core.mjs';

export default defineConfig({
  plugins: [react(), prebundledCore()],
  resolve: {
    conditions: ['di-explorer-source', ...defaultClientConditions],
    alias: { '../createLucideIcon.mjs': fileURLToPath(new URL('src/ui/create-icon.ts', import.meta.url)) },
  },
  ssr: { resolve: { conditions: ['di-explorer-source'] } },
  // One script and one style sheet, so that a snapshot can fold the page into a single file.
  build: {
    cssCodeSplit: false,
    modulePreload: false,
    assetsInlineLimit: Number.POSITIVE_INFINITY,
    chunkSizeWarningLimit: 1600,
    reportCompressedSize: false,
    rolldownOptions: { output: { codeSplitting: false } },
  },
  test: { include: ['test/**/*.test.ts'], testTimeout: 60_000, isolate: false },
});
