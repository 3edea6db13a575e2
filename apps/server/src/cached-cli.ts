import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Script } from 'node:vm';
import type { run } from './cli/run.ts';
import { CLI_BUNDLE } from './package-paths.ts';

const CODE_CACHE = `${CLI_BUNDLE}.cache`;

/**
 * The bundled command line, with the bytecode that the build saved for it: compiling it anew would take about as long
 * as reading a small project. V8 ignores the bytecode of another version of itself. The bundler leaves only ASCII.
 */
export function loadCli(): { run: typeof run; saveBytecode: () => void } {
  const script = new Script(`(function (module, require, __filename) {${readFileSync(CLI_BUNDLE, 'latin1')}\n})`, {
    filename: CLI_BUNDLE,
    cachedData: existsSync(CODE_CACHE) ? readFileSync(CODE_CACHE) : undefined,
  });
  const bundle = {} as { exports: { run: typeof run } };
  script.runInThisContext()(bundle, createRequire(CLI_BUNDLE), CLI_BUNDLE);
  return { run: bundle.exports.run, saveBytecode: () => writeFileSync(CODE_CACHE, script.createCachedData()) };
}
