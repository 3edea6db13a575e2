// One contender on one workload, in a process of its own, so that none gains or suffers from another's JIT state.
// Prints nanoseconds: of the whole start-up, of one `get`, or of one scope.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CONTENDERS } from './contenders.mjs';
import { SCOPE_CONTENDERS } from './scope-contenders.mjs';

const BATCH_MS = 40;
const BATCHES = 11;

const [contender, work, folder] = process.argv.slice(2);
const load = (file) => import(pathToFileURL(join(folder, file)).href);
const classes = await load('classes.js');
const { shared, fetched, needs } = JSON.parse(readFileSync(join(folder, 'workload.json'), 'utf8'));
const app = { shared, fetched: fetched.map((n) => `s${n}`) };

function checkWiring(object, n) {
  assert(object instanceof classes[`S${n}`], `"s${n}" has the wrong class`);
  for (const [position, need] of needs[n].entries()) checkWiring(object[`needs${position}`], need);
}

/** The results are kept, or the JIT could leave the work out. */
const kept = new Array(4);
function batchMs(call, inputs, count) {
  const start = performance.now();
  for (let at = 0; at < count; at++) kept[at & 3] = call(inputs[at & 3]);
  return performance.now() - start;
}

function msPerCall(call, inputs) {
  let count = 64;
  while (batchMs(call, inputs, count) < BATCH_MS) count *= 2;
  const times = Array.from({ length: BATCHES }, () => batchMs(call, inputs, count) / count);
  return times.sort((a, b) => a - b)[BATCHES >> 1];
}

async function measureContainer() {
  const started = performance.now();
  const get = await CONTENDERS[contender](app, load);
  for (const id of app.fetched) get(id);
  const startUpMs = performance.now() - started;

  for (const n of fetched.slice(-4)) {
    const id = `s${n}`;
    const service = get(id);
    checkWiring(service, n);
    assert.equal(get(id) === service, app.shared, `"${id}" is not shared as asked`);
  }
  const ids = [0, 1, 2, 3].map((at) => app.fetched[at % app.fetched.length]);
  return work === 'start' ? startUpMs : msPerCall(get, ids);
}

async function measureScope() {
  const serve = await SCOPE_CONTENDERS[contender](app, load);
  const requests = Array.from({ length: 4 }, () => new classes.S11());
  const [first, second] = requests.map((request) => serve(request));
  checkWiring(first, 0);
  assert.equal(first.needs0.needs2, first.needs1.needs2, '"s9" is built twice in one scope');
  assert.equal(second.needs0.needs2.needs0, requests[1], "a scope has another's request");
  assert.equal(first.needs0.needs0.needs0, second.needs0.needs0.needs0, '"s10" is not shared');
  return msPerCall(serve, requests);
}

console.log((await (work === 'scope' ? measureScope() : measureContainer())) * 1e6);
