// One contender on one workload, in a process of its own, so that none gains or suffers from another's JIT state.
// Prints nanoseconds: of the whole start-up, or of one `get`.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CONTENDERS } from './contenders.mjs';

const BATCH_MS = 40;
const BATCHES = 11;

const [contender, work, folder] = process.argv.slice(2);
const load = (file) => import(pathToFileURL(join(folder, file)).href);
const classes = await load('classes.js');
const { shared, fetched, needs } = JSON.parse(readFileSync(join(folder, 'workload.json'), 'utf8'));
const app = { shared, fetched: fetched.map((n) => `s${n}`) };

const started = performance.now();
const get = await CONTENDERS[contender](app, load);
for (const id of app.fetched) get(id);
const startUpMs = performance.now() - started;

function checkWiring(object, n) {
  assert(object instanceof classes[`S${n}`], `"s${n}" has the wrong class`);
  for (const [position, need] of needs[n].entries()) checkWiring(object[`needs${position}`], need);
}
for (const n of fetched.slice(-4)) {
  const id = `s${n}`;
  const service = get(id);
  checkWiring(service, n);
  assert.equal(get(id) === service, app.shared, `"${id}" is not shared as asked`);
}

/** The results are kept, or the JIT could leave the work out. */
const kept = new Array(4);
function batchMs(ids, count) {
  const start = performance.now();
  for (let at = 0; at < count; at++) kept[at & 3] = get(ids[at & 3]);
  return performance.now() - start;
}

function msPerGet() {
  const ids = [0, 1, 2, 3].map((at) => app.fetched[at % app.fetched.length]);
  let count = 64;
  while (batchMs(ids, count) < BATCH_MS) count *= 2;
  const times = Array.from({ length: BATCHES }, () => batchMs(ids, count) / count);
  return times.sort((a, b) => a - b)[BATCHES >> 1];
}

console.log((work === 'start' ? startUpMs : msPerGet()) * 1e6);
