import { defineConfig } from 'vitest/config';

export default defineConfig({
  root: import.meta.dirname,
  test: { include: ['*.differential.ts'], testTimeout: 300_000 },
});
