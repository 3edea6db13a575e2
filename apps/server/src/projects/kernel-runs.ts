import {
  askKernel,
  type KernelAccess,
  type KernelAnswer,
  type KernelInput,
  type KernelProgress,
} from '@di-explorer/core/projects';
import { KernelInputs } from './kernel-inputs.ts';

export interface KernelListener {
  onProgress(environment: string, progress: KernelProgress): void;
  onAnswer(environment: string): void;
}

interface Runs {
  /** The answer for the files as they are now. */
  current?: KernelAnswer;
  /** The last build that succeeded, which is shown with the edits until the next one comes. */
  lastGood?: KernelAnswer;
  running?: AbortController;
}

const PROGRESS_INTERVAL_MS = 100;

/** Asks a project's kernel in the background, at most once at a time for each environment. */
export class KernelRuns {
  readonly #root: string;
  readonly #access: KernelAccess;
  readonly #listener: KernelListener;
  readonly #inputs: KernelInputs;
  readonly #environments = new Map<string, Runs>();

  constructor(root: string, access: KernelAccess, listener: KernelListener) {
    this.#root = root;
    this.#inputs = new KernelInputs(root);
    this.#access = access;
    this.#listener = listener;
  }

  /** What a compile can know right now. Starts a run where the files have none. */
  inputFor(environment: string): KernelInput {
    const runs = this.#environments.get(environment) ?? {};
    this.#environments.set(environment, runs);
    if (runs.current) return { answer: runs.current };
    if (!runs.running) void this.#run(environment, runs);
    return { answer: runs.lastGood, isPending: true };
  }

  /** After an edit no answer holds, and what is running would give an old one. */
  hear(changed: readonly string[]): void {
    if (this.#inputs.areAmong(changed)) this.cancel();
  }

  cancel(): void {
    for (const runs of this.#environments.values()) {
      runs.running?.abort();
      runs.running = runs.current = undefined;
    }
  }

  async #run(environment: string, runs: Runs): Promise<void> {
    runs.running = new AbortController();
    const { signal } = runs.running;
    let next = 0;
    const onProgress = (progress: KernelProgress): void => {
      if (signal.aborted || performance.now() < next) return;
      next = performance.now() + PROGRESS_INTERVAL_MS;
      this.#listener.onProgress(environment, progress);
    };
    const answer = await askKernel(this.#root, environment, this.#access, { signal, onProgress }).catch(
      (error: Error): KernelAnswer => ({ dotenv: {}, printed: '', stderr: '', trouble: { message: error.message } }),
    );
    if (signal.aborted) return;
    Object.assign(runs, { current: answer, running: undefined });
    if (answer.isBuilt) runs.lastGood = answer;
    this.#listener.onAnswer(environment);
  }
}
