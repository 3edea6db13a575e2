import type { MessagePort } from 'node:worker_threads';
import { findProjects, type Progress, ProjectError } from '@di-explorer/core/projects';
import { restrainHeapFor } from './restrain-heap.ts';
import { ServedProject } from './served-project.ts';
import type { TaskMessage, TaskResult, WorkerMessage } from './tasks.ts';

/** A compile that ends sooner reports nothing, so the page does not flicker. */
const PROGRESS_INTERVAL_MS = 200;

type Post = (message: WorkerMessage, transfer?: ArrayBuffer[]) => void;

/** Performs the tasks that come through a port. They are all about one project. */
export function answerTasks(port: MessagePort): void {
  let served: ServedProject | undefined;
  const post: Post = (message, transfer) => port.postMessage(message, transfer);
  port.on('message', async (task: TaskMessage) => {
    try {
      let result: TaskResult;
      if (task.name === 'find') result = findProjects(task.input.path);
      else {
        served ??= new ServedProject(task.input);
        result = await perform(served, task, post);
      }
      const json = typeof result === 'object' && 'json' in result ? result.json : undefined;
      post({ type: 'done', result }, json && [json.buffer]);
    } catch (error) {
      if (!(error instanceof ProjectError)) throw error;
      post({ type: 'refused', message: error.message });
    }
  });
}

function perform(
  served: ServedProject,
  { name, input }: Exclude<TaskMessage, { name: 'find' }>,
  post: Post,
): TaskResult | Promise<TaskResult> {
  switch (name) {
    case 'compile':
      return served.compile(input, throttledProgress(post));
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

function throttledProgress(post: Post): (progress: Progress) => void {
  let last = performance.now();
  return (progress) => {
    if (performance.now() - last < PROGRESS_INTERVAL_MS) return;
    last = performance.now();
    restrainHeapFor(progress.files);
    post({ type: 'progress', progress });
  };
}
