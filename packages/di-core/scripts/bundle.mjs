// Node takes about a millisecond for each module that it loads, so the core ships as a few files. `tsc` adds the types.
import { copyFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { lazyPackages } from './lazy-packages.mjs';

rmSync(new URL('../dist', import.meta.url), { recursive: true, force: true });
await build({
  absWorkingDir: fileURLToPath(new URL('..', import.meta.url)),
  // The output is flat, so `new URL('./name.worker.js', import.meta.url)` holds in every file.
  entryPoints: {
    index: 'src/index.ts',
    browser: 'src/runtime/public.ts',
    graph: 'src/graph/index.ts',
    views: 'src/graph/views/index.ts',
    projects: 'src/projects/index.ts',
    runtime: 'src/runtime/index.ts',
    'code-config.worker': 'src/projects/code-config/code-config.worker.ts',
  },
  outdir: 'dist',
  bundle: true,
  // The entries share their classes, so `instanceof` holds across them.
  splitting: true,
  // No `keepNames`: it names each closure at run time, which slows every pass. The install test checks the classes' names.
  packages: 'external',
  plugins: [lazyPackages(['php-parser', 'picomatch', 'saxes', 'yaml'])],
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  logLevel: 'warning',
});
copyFileSync(new URL('../src/kernel/probe.php', import.meta.url), new URL('../dist/probe.php', import.meta.url));
