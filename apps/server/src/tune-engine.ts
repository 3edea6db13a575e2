import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** For Node 20, whose defaults suit a long run on many cores. docs/performance.md says what they save. */
const V8_FLAGS = [
  // It optimises much code that is hardly used again, and on two cores that slows the run itself.
  '--interrupt-budget=500000',
  '--ticks-before-optimization=1',
  '--bytecode-size-allowance-per-tick=100',
  '--max-inlined-bytecode-size=60',
  '--max-inlined-bytecode-size-cumulative=200',
  // Code and patterns that run at all run often, so they leave the interpreter at once.
  '--interrupt-budget-for-feedback-allocation=300',
  '--no-baseline-batch-compilation',
  '--regexp-tier-up-ticks=0',
  // A compile fills the young generation at once.
  '--semi-space-growth-factor=16',
  // Learning which objects survive costs a large dump more than it saves.
  '--no-allocation-site-pretenuring',
];

const IS_NODE_20 = process.versions.v8.startsWith('11.');

/** Node's own saved bytecode counts only under the default flags, so call this once its modules are loaded. */
export function tuneEngine(): void {
  process.getBuiltinModule('node:crypto');
  if (IS_NODE_20) for (const flag of V8_FLAGS) setFlagsFromString(flag);
}

/**
 * V8 would first collect the whole heap at about 30 MB, in the middle of a compile that keeps nearly all of it. A
 * collection before the compile is cheap, and sets the limit for the next at about 100 MB.
 */
export function collectAhead(): void {
  if (!IS_NODE_20) return;
  setFlagsFromString('--expose-gc --heap-growing-percent=1200');
  runInNewContext('gc()');
  setFlagsFromString('--no-expose-gc --heap-growing-percent=0');
}
