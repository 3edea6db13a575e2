// What the build bundles into one file. The command and its worker threads share that file and its bytecode.
import type { MessagePort } from 'node:worker_threads';

export { run } from './cli/run.ts';

export async function answerTasks(port: MessagePort): Promise<void> {
  (await import('./projects/answer-tasks.ts')).answerTasks(port);
}
