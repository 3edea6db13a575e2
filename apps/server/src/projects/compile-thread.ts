import { Worker } from 'node:worker_threads';
import type { Progress } from '@di-explorer/core/projects';
import { COMPILE_WORKER } from '../package-paths.ts';
import { ProjectFailure } from './failure.ts';
import type { TaskResult, Tasks, WorkerMessage } from './tasks.ts';

export interface ThreadOptions {
  workerFile?: string;
}

/** A task that neither ends nor reports progress for this long is taken to be stuck. */
const STUCK_AFTER_MS = 60_000;

/** Runs tasks one after another in a worker thread. The next task replaces a thread that has crashed or got stuck. */
export class CompileThread {
  readonly #options: ThreadOptions;
  readonly #onStop: () => void;
  #worker?: Worker;
  #queue: Promise<unknown> = Promise.resolve();
  #isClosed = false;

  /** `onStop` is told whenever a worker has ended, and all that it knew with it. */
  constructor(options: ThreadOptions = {}, onStop: () => void = ignore) {
    this.#onStop = onStop;
    this.#options = options;
  }

  run<Name extends keyof Tasks>(
    name: Name,
    input: Tasks[Name]['input'],
    onProgress?: (progress: Progress) => void,
  ): Promise<Tasks[Name]['result']> {
    const result = this.#queue.then(() => this.#send({ name, input }, onProgress));
    this.#queue = result.then(ignore, ignore);
    return result;
  }

  /** Frees the thread and its caches once the waiting tasks are done. */
  release(): void {
    this.#queue = this.#queue.then(() => this.#stop());
  }

  close(): void {
    this.#isClosed = true;
    this.#stop();
  }

  #send(task: object, onProgress?: (progress: Progress) => void): Promise<TaskResult> {
    if (this.#isClosed) throw new ProjectFailure('unknown-project', 'The project has been closed.');
    this.#worker ??= this.#start();
    const worker = this.#worker;

    return new Promise((resolve, reject) => {
      const onMessage = (message: WorkerMessage): void => {
        watchdog.refresh();
        if (message.type === 'progress') {
          onProgress?.(message.progress);
          return;
        }
        detach();
        if (message.type === 'done') resolve(message.result);
        else reject(new ProjectFailure('nothing-to-read', message.message));
      };
      const abandon = (message: string, cause?: Error): void => {
        detach();
        this.#stop();
        reject(new ProjectFailure('compile-failed', message, { cause }));
      };
      const onError = (error: Error): void => abandon(`The compiler crashed: ${error.message}`, error);
      const onExit = (): void => abandon('The compiler stopped before it had finished.');
      const watchdog = setTimeout(
        () => abandon(`The compiler made no progress for ${STUCK_AFTER_MS / 1000} s and was stopped.`),
        STUCK_AFTER_MS,
      );
      const detach = (): void => {
        clearTimeout(watchdog);
        worker.off('message', onMessage).off('error', onError).off('exit', onExit);
      };
      worker.on('message', onMessage).on('error', onError).on('exit', onExit).postMessage(task);
    });
  }

  #start(): Worker {
    const worker = new Worker(this.#options.workerFile ?? COMPILE_WORKER);
    const forget = (): void => {
      if (this.#worker === worker) this.#stop();
    };
    return worker.on('error', forget).on('exit', forget);
  }

  /** Does not wait: a thread that is blocked in a system call ends only when the call returns. */
  #stop(): void {
    void this.#worker?.terminate();
    this.#worker = undefined;
    this.#onStop();
  }
}

function ignore(): void {}
