import { setFlagsFromString } from 'node:v8';

const MANY_FILES = 8000;
const GROWTH_PERCENT = 60;

/**
 * V8 lets a heap grow fourfold between collections, and each compile leaves a whole container behind. A large project
 * would so take more than a gigabyte. A small one is left alone, since collecting more often slows its compiles.
 */
export function restrainHeapFor(filesRead: number): void {
  if (filesRead > MANY_FILES) setFlagsFromString(`--heap-growing-percent=${GROWTH_PERCENT}`);
}
