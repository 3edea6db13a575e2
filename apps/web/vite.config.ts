import react from '@vitejs/plugin-react';
import { defaultClientConditions } from 'vite';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [react()],
  resolve: { conditions: ['di-explorer-source', ...defaultClientConditions] },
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
  test: { include: ['test/**/*.test.ts'], testTimeout: 60_000 },
});
