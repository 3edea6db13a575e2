import { rmSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { type Files, makeTempFolder, writeFiles } from './write-files.ts';

/** A folder with these files, removed when the test ends. */
export function tempFolder(files: Files = {}) {
  const folder = makeTempFolder();
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}
