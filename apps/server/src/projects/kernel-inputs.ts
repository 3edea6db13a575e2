import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { relative, sep } from 'node:path';

/** A running app writes to `var` all day, and some bundles write settings for editors and bundlers at each build. */
const GENERATED = /^var(?:\/|$)|^(?!config\/|composer\.json$).*\.(?:json|[cm]?[jt]s)$/;

/** Tells the changes that call for a new build. A build that set off the next one would never end. */
export class KernelInputs {
  readonly #root: string;
  /** By path: its content when it last changed. */
  readonly #digests = new Map<string, string>();

  constructor(root: string) {
    this.#root = root;
  }

  areAmong(changed: readonly string[]): boolean {
    const inputs = changed.filter((path) => !GENERATED.test(relative(this.#root, path).replaceAll(sep, '/')));
    return inputs.filter((path) => this.#hasNewContent(path)).length > 0;
  }

  #hasNewContent(path: string): boolean {
    const [before, now] = [this.#digests.get(path), digestOf(path)];
    if (now === undefined) this.#digests.delete(path);
    else this.#digests.set(path, now);
    return now === undefined || now !== before;
  }
}

/** `undefined` for a folder, and for a file that is gone. */
function digestOf(path: string): string | undefined {
  try {
    return statSync(path).isFile() ? createHash('sha1').update(readFileSync(path)).digest('hex') : undefined;
  } catch {
    return undefined;
  }
}
