import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Script } from 'node:vm';
import type * as Bundle from './bundle.ts';
import { BUNDLE } from './package-paths.ts';

/** Bytecode holds for one set of V8 flags, and a worker thread starts after `tuneEngine()` has changed them. */
type Use = 'command' | 'worker';

/**
 * The bundled product, with the bytecode that the build saved for it: compiling it anew would take about as long as
 * reading a small project. V8 ignores the bytecode of another version of itself. The bundler leaves only ASCII.
 */
export function loadBundle(use: Use): typeof Bundle & { saveBytecode: () => void } {
  const file = `${BUNDLE}.${use}.cache`;
  const script = new Script(`(function (module, require, __filename) {${readFileSync(BUNDLE, 'latin1')}\n})`, {
    filename: BUNDLE,
    cachedData: existsSync(file) ? readFileSync(file) : undefined,
  });
  const bundle = {} as { exports: typeof Bundle };
  script.runInThisContext()(bundle, createRequire(BUNDLE), BUNDLE);
  return { ...bundle.exports, saveBytecode: () => writeFileSync(file, script.createCachedData()) };
}
