import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { createBundler, DIST } from './bundler.mjs';

const bundler = await createBundler();
await bundler.rebuild();
await bundler.dispose();

const script = join(DIST, 'save-bytecode.js');
execFileSync(process.execPath, [script], { stdio: 'inherit' });
rmSync(script);
