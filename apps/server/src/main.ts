#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { loadCli } from './cached-cli.ts';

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

// Taking the heap apart is wasted on a process that ends.
process.once('beforeExit', () => process.exit());
void loadCli().run(process.argv.slice(2));
// Saved bytecode, Node's own included, counts only under the default flags. So they change once all of it is loaded.
process.getBuiltinModule('node:crypto');
if (process.versions.v8.startsWith('11.')) for (const flag of V8_FLAGS) setFlagsFromString(flag);
