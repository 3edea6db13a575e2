import type { ProjectFiles } from './project-files.ts';

/** A JSON file's data; `undefined` where it is missing or broken. It is shared between compiles, so never change it. */
export function readJson(files: ProjectFiles, path: string): unknown {
  return files.isFile(path) ? files.facts(path, parseJson) : undefined;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
