// These need Debian's PHP and Symfony, so they run as `npm run test:kernel` and not in `npm test`.
import { defineConfig } from 'vitest/config';

export default defineConfig({
  root: import.meta.dirname,
  test: { include: ['*.kernel.ts'], testTimeout: 120_000, expect: { poll: { timeout: 60_000 } } },
});
