import { parse } from '@humanwhocodes/momoa';
import type { ProjectFiles } from './project-files.ts';

interface Place {
  line: number;
  column?: number;
}

/** A JSON file's data; `undefined` where it is missing or broken. It is shared between compiles, so never change it. */
export function readJson(files: ProjectFiles, path: string): unknown {
  return files.isFile(path) ? files.facts(path, parseJson) : undefined;
}

/** Where a JSON file that exists stops being valid. */
export function jsonFaultIn(files: ProjectFiles, path: string): Place | undefined {
  return files.isFile(path) && readJson(files, path) === undefined ? files.facts(path, findFault) : undefined;
}

/** `JSON.parse` names a position only for some of its errors. */
function findFault(text: string): Place {
  try {
    parse(text);
    return { line: 1 };
  } catch (error) {
    const { line = 1, column } = error as Partial<Place>;
    return { line, column };
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
