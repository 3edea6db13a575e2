import { realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isWithin } from '@di-explorer/core/projects';

/** A set of paths that the server may look at or below. */
export class Roots {
  /** With every symbolic link followed. */
  readonly paths: string[];
  readonly #spellings: string[];

  constructor(paths: string[]) {
    const given = paths.map((path) => resolve(path));
    this.paths = [...new Set(given.map(followLinks))];
    this.#spellings = [...given, ...this.paths];
  }

  /** Where a path really leads, if that is inside. Nothing is asked of the disk about a path that is plainly outside. */
  locate(given: string): string | undefined {
    const path = resolve(given);
    if (!this.#spellings.some((root) => isWithin(root, path))) return undefined;
    const real = followLinks(path);
    return this.paths.some((root) => isWithin(root, real)) ? real : undefined;
  }
}

/** Follows the part that exists, so that the answer does not tell whether something outside exists. */
function followLinks(path: string): string {
  const missing: string[] = [];
  for (let known = path; known !== dirname(known); known = dirname(known)) {
    try {
      return join(realpathSync.native(known), ...missing);
    } catch {
      missing.unshift(basename(known));
    }
  }
  return path;
}
