import { createHash } from 'node:crypto';
import { lstatSync, readlinkSync } from 'node:fs';
import { extname, join } from 'node:path';
import { Disk, LIMITS, once, ProjectError } from '@di-explorer/core/projects';
import { askGit, gitLine } from './git.ts';
import type { Revision } from './revision.ts';

/** After so many single requests, all the changed files of a kind are fetched at once. */
const SINGLE_REQUESTS = 12;

/**
 * The contents of a commit's files. Most are as in the work tree, which their hash proves. So git is asked only for
 * those that differ, and a partial clone need not have the others.
 */
export class Blobs {
  readonly #revision: Revision;
  readonly #disk = new Disk();
  readonly #fetched = new Map<string, Buffer>();
  readonly #fetchedExtensions = new Set<string>();
  readonly #filtered = once(() => filteredFiles(this.#revision.repository));
  #requests = 0;

  constructor(revision: Revision) {
    this.#revision = revision;
  }

  /** `name` counts from the top folder. The bytes hold until the next call. */
  file(name: string, object: string): Uint8Array {
    const path = join(this.#revision.repository, name);
    const current = attempt(() => this.#disk.read(path, LIMITS.snapshotBytes));
    if (current && (hasHash(current, object) || this.#isCheckoutOf(name, object, current))) return current;
    return this.#fetch(name, object);
  }

  link(name: string, object: string): string {
    const current = attempt(() => readlinkSync(join(this.#revision.repository, name), 'buffer'));
    return String(current && hasHash(current, object) ? current : this.#fetch(name, object));
  }

  /** A checkout converts line ends, and a filter such as git-crypt or LFS the whole content. We run no filter. */
  #isCheckoutOf(name: string, object: string, current: Uint8Array): boolean {
    const withUnixLineEnds = Buffer.from(current).toString('latin1').replaceAll('\r\n', '\n');
    if (hasHash(Buffer.from(withUnixLineEnds, 'latin1'), object)) return true;
    const indexed = this.#filtered().get(name);
    if (indexed?.object !== object) return false;
    const { mtimeNs, size } = lstatSync(join(this.#revision.repository, name), { bigint: true });
    return mtimeNs === indexed.mtimeNs && size === indexed.size;
  }

  #fetch(name: string, object: string): Buffer {
    if (!this.#fetched.has(object) && ++this.#requests > SINGLE_REQUESTS) this.#fetchChanged(extname(name));
    if (!this.#fetched.has(object)) this.#fetchAll([object]);
    const content = this.#fetched.get(object);
    if (content) return content;
    throw new ProjectError(`Git does not have "${name}" of the revision "${this.#revision.name}". Fetch it first.`);
  }

  #fetchChanged(extension: string): void {
    if (this.#fetchedExtensions.has(extension)) return;
    this.#fetchedExtensions.add(extension);
    const { repository, commit } = this.#revision;
    const changes = gitLine(repository, ['diff-index', '--cached', '--no-renames', '-z', commit]) ?? '';
    const files = [...changes.matchAll(/:100\d+ \d+ (\w+) \w+ \w\0([^\0]*)\0/g)];
    this.#fetchAll(files.filter(([, , name = '']) => extname(name) === extension).map(([, object = '']) => object));
  }

  /** Git answers each request with "<object> missing", or with a line "<object> blob <size>", the bytes and a line end. */
  #fetchAll(objects: string[]): void {
    const requests = objects.map((object) => `${object}\n`).join('');
    const { output } = askGit(this.#revision.repository, ['cat-file', '--batch'], requests);
    for (let at = 0; output && at < output.length; ) {
      const start = output.indexOf('\n', at) + 1;
      const [object = '', type, size] = output.toString('latin1', at, start).split(' ');
      at = type === 'blob' ? start + Number(size) + 1 : start;
      if (type === 'blob') this.#fetched.set(object, output.subarray(start, at - 1));
    }
  }
}

function hasHash(content: Uint8Array, object: string): boolean {
  const hash = createHash(object.length === 40 ? 'sha1' : 'sha256');
  return hash.update(`blob ${content.length}\0`).update(content).digest('hex') === object;
}

/** The files that have a filter: each one's object, and its time and size when git last saw it. */
function filteredFiles(repository: string): Map<string, { object: string; mtimeNs: bigint; size: bigint }> {
  const index = gitLine(repository, ['ls-files', '-z', '--stage', '--debug', '--', ':(exclude,attr:!filter)']) ?? '';
  const entries = index.matchAll(/\d+ (\w+) 0\t([^\0]*)\0[^\0]*?mtime: (\d+):(\d+)[^\0]*?size: (\d+)/g);
  return new Map(
    Array.from(entries, ([, object = '', name = '', seconds = '', nanoseconds = '', size = '']) => [
      name,
      { object, mtimeNs: BigInt(seconds) * 1_000_000_000n + BigInt(nanoseconds), size: BigInt(size) },
    ]),
  );
}

function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
