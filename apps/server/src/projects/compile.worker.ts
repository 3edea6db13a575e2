import { parentPort } from 'node:worker_threads';
import { findProjects, type Progress, ProjectError } from '@di-explorer/core/projects';
import { restrainHeapFor } from './restrain-heap.ts';
import { ServedProject } from './served-project.ts';
import type { TaskMessage, TaskResult, WorkerMessage } from './tasks.ts';

/** A compile that ends sooner reports nothing, so the page does not flicker. */
const PROGRESS_INTERVAL_MS = 200;

/** A thread serves one project. */
let served: ServedProject | undefined;

parentPort?.on('message', async (task: TaskMessage) => {
  try {
    const result = await perform(task);
    const json = typeof result === 'object' && 'json' in result ? result.json : undefined;
    post({ type: 'done', result }, json && [json.buffer]);
  } catch (error) {
    if (!(error instanceof ProjectError)) throw error;
    post({ type: 'refused', message: error.message });
  }
});

function perform({ name, input }: TaskMessage): TaskResult | Promise<TaskResult> {
  if (name === 'find') return findProjects(input.path, input.options);
  served ??= new ServedProject(input);
  switch (name) {
    case 'compile':
      return served.compile(input, throttledProgress());
    case 'variant':
      return served.variant(input);
    case 'code':
      return served.code(input.environment);
    case 'recognise':
      return served.recognise(input.project);
    case 'hasRead':
      return served.hasRead(input.file);
    case 'watchList':
      return served.watchList();
  }
}

function throttledProgress(): (progress: Progress) => void {
  let last = performance.now();
  return (progress) => {
    if (performance.now() - last < PROGRESS_INTERVAL_MS) return;
    last = performance.now();
    restrainHeapFor(progress.files);
    post({ type: 'progress', progress });
  };
}

function post(message: WorkerMessage, transfer?: ArrayBuffer[]): void {
  parentPort?.postMessage(message, transfer);
}
