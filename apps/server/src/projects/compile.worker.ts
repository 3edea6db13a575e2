import { createHash } from 'node:crypto';
import { parentPort } from 'node:worker_threads';
import { type DiskStore, findProjects, type Progress, ProjectError, readProject } from '@di-explorer/core/projects';
import { readRevision } from '../git/read-revision.ts';
import { openParseCache } from '../parse-cache.ts';
import type { CompiledGraph, TaskMessage, Tasks, WorkerMessage } from './tasks.ts';

/** A compile that ends sooner reports nothing, so the page does not flicker. */
const PROGRESS_INTERVAL_MS = 200;
/** Saving waits for a pause in the edits, so that it delays no graph. */
const SAVE_AFTER_MS = 2000;

/** A thread serves one project. */
let cache: DiskStore | undefined;
const saveTimer = setTimeout(() => cache?.save(), SAVE_AFTER_MS).unref();

parentPort?.on('message', async (task: TaskMessage) => {
  try {
    if (task.name === 'find') return post({ type: 'done', result: findProjects(task.input.path, task.input.options) });
    const result = await compile(task.input);
    post({ type: 'done', result }, [result.json.buffer]);
  } catch (error) {
    if (!(error instanceof ProjectError)) throw error;
    post({ type: 'refused', message: error.message });
  }
});

async function compile({ project, options, revision, isUpload }: Tasks['compile']['input']): Promise<CompiledGraph> {
  // Nothing of an upload stays on the disk.
  if (!isUpload) cache ??= openParseCache(project);
  const watched = { ...options, cache, onProgress: throttledProgress() };
  const { graph, files, folders } = await (revision === undefined
    ? readProject(project, watched)
    : readRevision(project, revision, watched));
  cache?.sweep();
  saveTimer.refresh();
  const json = new TextEncoder().encode(JSON.stringify(graph));
  // Weak, since the bytes on the wire depend on the compression.
  return { json, etag: `W/"${createHash('sha1').update(json).digest('base64url')}"`, files, folders };
}

function throttledProgress(): (progress: Progress) => void {
  let last = performance.now();
  return (progress) => {
    if (performance.now() - last < PROGRESS_INTERVAL_MS) return;
    last = performance.now();
    post({ type: 'progress', progress });
  };
}

function post(message: WorkerMessage, transfer?: ArrayBuffer[]): void {
  parentPort?.postMessage(message, transfer);
}
