import { dirname, resolve } from 'node:path';
import type { GeneratedContainer, Project } from '@di-explorer/core/projects';
import { FolderWatcher } from '../watch/folder-watcher.ts';
import { writeNotice } from './output.ts';

/** Runs `compile`, and again after each change of what it read, until the process is told to stop. */
export async function watchInputs(
  { root }: Project,
  { output, poll }: { output: string; poll?: boolean },
  compile: () => Promise<Pick<GeneratedContainer, 'files' | 'folders'>>,
): Promise<void> {
  // A folder that was once read stays watched: while the config is broken, a compile reads little else.
  const folders = new Set([root]);
  const compileAndWatch = async (): Promise<void> => {
    const since = Date.now();
    const read = await compile();
    const files = read.files.map((file) => resolve(root, file)).filter((file) => file !== resolve(output));
    for (const folder of [...read.folders, ...files.map((file) => dirname(file))]) folders.add(folder);
    watcher.watch({ root, folders: [...folders], probed: [], files, since });
  };
  let latest = Promise.resolve();
  let isQueued = false;
  const watcher = new FolderWatcher((paths) => {
    if (isQueued || paths.every((path) => path === resolve(output))) return;
    isQueued = true;
    latest = latest
      .then(() => {
        isQueued = false;
        return compileAndWatch();
      })
      .catch((error: Error) => writeNotice(`error: ${error.message}`));
  }, poll);

  await compileAndWatch();
  writeNotice('Watching for changes. Press Ctrl+C to stop.');
  // Neither a signal's listener nor the watcher keeps the process alive.
  const keepAlive = setInterval(() => {}, 2 ** 30);
  await new Promise((stop) => process.once('SIGINT', stop).once('SIGTERM', stop));
  clearInterval(keepAlive);
  watcher.close();
  await latest;
}
