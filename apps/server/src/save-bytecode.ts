// The build's last step. V8 compiles a function when it is first called, so the bytecode is saved after real runs.
// That of every function would take longer to load than it saves.
import { once } from 'node:events';
import { join } from 'node:path';
import { MessageChannel } from 'node:worker_threads';
import { loadBundle } from './cached-bundle.ts';
import { EXAMPLES_FOLDER, TRAINING_APP } from './package-paths.ts';
import type { TaskMessage, TaskResult, Tasks, WorkerMessage } from './projects/tasks.ts';
import { tuneEngine } from './tune-engine.ts';

type Bundle = ReturnType<typeof loadBundle>;

const RUNS = [
  { path: join(EXAMPLES_FOLDER, 'shop'), environment: 'dev' },
  { path: TRAINING_APP, environment: 'dev' },
  { path: TRAINING_APP, environment: 'prod' },
];

async function runCommands(bundle: Bundle): Promise<void> {
  for (const { path, environment } of RUNS) await bundle.run(['graph', path, '--env', environment]);
}

/** What a worker thread is asked when a project is opened and saved. */
async function runTasks(bundle: Bundle, { path, environment }: (typeof RUNS)[number]): Promise<void> {
  const { port1: ours, port2: theirs } = new MessageChannel();
  await bundle.answerTasks(theirs);
  const ask = async (task: TaskMessage): Promise<TaskResult> => {
    ours.postMessage(task);
    for (;;) {
      const [message] = (await once(ours, 'message')) as [WorkerMessage];
      if (message.type === 'refused') throw new Error(message.message);
      if (message.type === 'done') return message.result;
    }
  };
  for (const project of (await ask({ name: 'find', input: { path } })) as Tasks['find']['result']) {
    const input = { project, provenance: {} };
    // Another option makes it compile again and write a patch, as a save would.
    for (const strict of [false, true]) {
      await ask({ name: 'compile', input: { ...input, options: { environment, strict }, changed: [path] } });
    }
    await ask({ name: 'watchList', input });
    await ask({ name: 'code', input: { ...input, environment } });
  }
  ours.close();
}

async function saveBytecode(): Promise<void> {
  const forCommands = loadBundle('command');
  await runCommands(forCommands);
  forCommands.saveBytecode();

  tuneEngine();
  const forWorkers = loadBundle('worker');
  for (const run of RUNS) await runTasks(forWorkers, run);
  forWorkers.saveBytecode();
}

void saveBytecode();
