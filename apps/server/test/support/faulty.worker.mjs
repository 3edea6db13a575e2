// The real worker, but for a compile of a project that holds a file named "fault", which says how to misbehave.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parentPort } from 'node:worker_threads';

const FAULTS = {
  crash() {
    throw new Error('out of luck');
  },
  exit: () => process.exit(1),
  spin() {
    parentPort.postMessage({ type: 'progress', progress: { step: 'passes', files: 7 } });
    for (;;);
  },
};

const listen = parentPort.on.bind(parentPort);
parentPort.on = (event, listener) =>
  listen(event, (task) => {
    const file = task.name === 'compile' && join(task.input.project.root, 'fault');
    if (file && existsSync(file)) FAULTS[readFileSync(file, 'utf8')]();
    listener(task);
  });
await import('../../dist/compile.worker.js');
