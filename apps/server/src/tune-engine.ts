import { setFlagsFromString } from 'node:v8';

/** For Node 20, whose defaults suit a long run on many cores. docs/performance.md says what they save. */
const V8_FLAGS = [
  // It optimises much code that is hardly used again, and on two cores that slows the run itself.
  '--interrupt-budget=300000',
  '--max-inlined-bytecode-size-cumulative=200',
  // A compile fills the young generation at once.
  '--semi-space-growth-factor=16',
  // Learning which objects survive costs a large dump more than it saves.
  '--no-allocation-site-pretenuring',
];

/** Node's own saved bytecode counts only under the default flags, so call this once its modules are loaded. */
export function tuneEngine(): void {
  process.getBuiltinModule('node:crypto');
  if (process.versions.v8.startsWith('11.')) for (const flag of V8_FLAGS) setFlagsFromString(flag);
}
