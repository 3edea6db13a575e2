import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { cachedDataVersionTag } from 'node:v8';
import { Script } from 'node:vm';
import type * as Bundle from './bundle.ts';
import { BUNDLE } from './package-paths.ts';

/** Bytecode holds for one version of V8 under one set of flags. */
function bytecodeFile(): string {
  return `${BUNDLE}.${cachedDataVersionTag()}.cache`;
}

/**
 * The bundled product, with the bytecode that the build saved for it: compiling it anew would take about as long as
 * reading a small project. The bundler leaves only ASCII.
 */
export function loadBundle(): typeof Bundle & { saveBytecode: () => void } {
  const file = bytecodeFile();
  const script = new Script(`(function (module, require, __filename) {${readFileSync(BUNDLE, 'latin1')}\n})`, {
    filename: BUNDLE,
    cachedData: existsSync(file) ? readFileSync(file) : undefined,
  });
  const bundle = {} as { exports: typeof Bundle };
  script.runInThisContext()(bundle, createRequire(BUNDLE), BUNDLE);
  return { ...bundle.exports, saveBytecode: () => writeFileSync(file, script.createCachedData()) };
}
