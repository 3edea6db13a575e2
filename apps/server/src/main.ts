#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { loadCli } from './cached-cli.ts';

const cli = loadCli();
// Node 20 optimises much code that a short run hardly uses again, and on two cores that slows the run itself. The flag
// is gone from later versions. It is set after loading, since saved bytecode counts only under the flags of its build.
if (process.versions.v8.startsWith('11.')) setFlagsFromString('--interrupt-budget=300000');
void cli.run(process.argv.slice(2));
