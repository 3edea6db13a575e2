import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { createBundler, DIST } from './bundler.mjs';

const bundler = await createBundler();
await bundler.rebuild();
await bundler.dispose();

const [script, cache] = [join(DIST, 'save-bytecode.js'), join(DIST, 'cache')];
execFileSync(process.execPath, [script], {
  env: { ...process.env, XDG_CACHE_HOME: cache },
  stdio: ['ignore', 'ignore', 'inherit'],
});
for (const path of [script, cache]) rmSync(path, { recursive: true, force: true });
