import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import type { run } from './cli/run.ts';
import { CLI_BUNDLE } from './package-paths.ts';

const BYTECODE = `${CLI_BUNDLE}.cache`;

/**
 * The bundled command line, with the bytecode that the build saved for it: compiling it anew would take about as long
 * as reading a small project. V8 ignores bytecode that another version of itself made, or made under other flags.
 */
export function loadCli(): { run: typeof run } {
  const bundle = {} as { exports: { run: typeof run } };
  const script = compileCli(existsSync(BYTECODE) ? readFileSync(BYTECODE) : undefined);
  script.runInThisContext()(bundle, createRequire(CLI_BUNDLE), CLI_BUNDLE);
  return bundle.exports;
}

/** Of every function. By itself V8 compiles one only when it is first called. */
export function saveBytecode(): void {
  setFlagsFromString('--no-lazy');
  const script = compileCli();
  setFlagsFromString('--lazy');
  writeFileSync(BYTECODE, script.createCachedData());
}

function compileCli(cachedData?: Buffer): Script {
  const code = readFileSync(CLI_BUNDLE, 'latin1');
  return new Script(`(function (module, require, __filename) {${code}\n})`, { filename: CLI_BUNDLE, cachedData });
}
