#!/usr/bin/env node
import { loadBundle } from './cached-bundle.ts';
import { tuneEngine } from './tune-engine.ts';

// Taking the heap apart is wasted on a process that ends.
process.once('beforeExit', () => process.exit());
void loadBundle('command').run(process.argv.slice(2));
tuneEngine();
