import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { classFile, className, classSource } from './generate-app.mjs';
import { CLI } from './processes.mjs';

/** Each edit makes its `count`th change, and gives a text that the patch must hold. A method body leads to no patch. */
export const EDITS = {
  'method body'(app, size, count) {
    const path = classFile(app, size - 2);
    writeFileSync(
      path,
      readFileSync(path, 'utf8').replace('$totals = [];', `$totals = [];\n        $round = ${count};`),
    );
  },
  priority(app, _size, count) {
    const path = join(app, 'config/services.yaml');
    // It passes the other layer every time.
    const priority = count % 2 === 0 ? count + 3 : -count;
    writeFileSync(
      path,
      readFileSync(path, 'utf8').replace(/decoration_priority: \S+/, `decoration_priority: ${priority}`),
    );
    return `"priority":${priority},`;
  },
  constructor(app, size, count) {
    writeFileSync(classFile(app, size - 1), classSource(size - 1, [0, 1, 2 + count]));
    return `"from":${JSON.stringify(className(size - 1))},"to":${JSON.stringify(className(2 + count))}`;
  },
};

/** Serves an app to a client that follows its events and fetches its patches, as the page does. */
export async function withServer(app, cacheFolder, use) {
  const server = spawn(process.execPath, [CLI, app, '--port', '0', '--no-open'], {
    env: { ...process.env, XDG_CACHE_HOME: cacheFolder },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  try {
    const [printed] = await once(server.stdout, 'data');
    const api = new URL('/api/projects', String(printed).trim());
    const [{ id }] = await (await fetch(api)).json();
    let since = '';
    const fetchGraph = async () => {
      const reply = await fetch(`${api}/${id}/graph?${new URLSearchParams({ since })}`);
      since = reply.headers.get('etag');
      return reply.text();
    };
    await fetchGraph();
    const events = (await fetch(`${api}/${id}/events`)).body.pipeThrough(new TextDecoderStream()).getReader();

    /** The seconds from the save to the server's event. */
    const timeSave = async (save, pauseMs) => {
      await sleep(pauseMs);
      const start = performance.now();
      const expected = save();
      await waitFor(events, expected ? 'event: changed' : 'event: unchanged');
      const seconds = (performance.now() - start) / 1000;
      if (expected && !(await fetchGraph()).includes(expected)) throw new Error(`The patch lacks ${expected}.`);
      return seconds;
    };
    const megabytes = (field) =>
      Number(new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(`/proc/${server.pid}/status`, 'utf8'))[1]) / 1024;
    const result = await use({ timeSave, peak: () => megabytes('VmHWM'), resident: () => megabytes('VmRSS') });
    await events.cancel();
    return result;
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
