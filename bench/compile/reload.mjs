import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { classFile, className, classSource } from './generate-app.mjs';
import { CLI } from './processes.mjs';

const PAUSE_MS = 400;

/** The seconds from saving a class with another dependency until a client holds the new graph, for each of `edits`. */
export async function timeReloads(app, size, cacheFolder, edits) {
  const server = spawn(process.execPath, [CLI, app, '--port', '0', '--no-open'], {
    env: { ...process.env, XDG_CACHE_HOME: cacheFolder },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  try {
    const [printed] = await once(server.stdout, 'data');
    const api = new URL('/api/projects', String(printed).trim());
    const [{ id }] = await (await fetch(api)).json();
    const fetchGraph = async () => (await fetch(`${api}/${id}/graph`)).arrayBuffer();
    await fetchGraph();
    const events = (await fetch(`${api}/${id}/events`)).body.pipeThrough(new TextDecoderStream()).getReader();

    const times = [];
    for (let edit = 0; edit < edits; edit++) {
      await sleep(PAUSE_MS);
      const start = performance.now();
      writeFileSync(classFile(app, size - 1), classSource(size - 1, [0, 1, 2 + edit]));
      await waitFor(events, 'event: changed');
      const bytes = await fetchGraph();
      times.push((performance.now() - start) / 1000);
      const { edges } = JSON.parse(Buffer.from(bytes));
      if (!edges.some(({ from, to }) => from === className(size - 1) && to === className(2 + edit))) {
        throw new Error('The new graph does not show the change.');
      }
    }
    await events.cancel();
    return times;
  } finally {
    server.kill();
  }
}

async function waitFor(events, text) {
  for (let received = ''; !received.includes(text); ) {
    const { value, done } = await events.read();
    if (done) throw new Error('The server closed its event stream.');
    received += value;
  }
}
