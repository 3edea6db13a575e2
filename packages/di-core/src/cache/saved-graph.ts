import { Disk } from '../files/disk.ts';
import type { FileOptions } from '../files/known-files.ts';
import { stampOf, stat } from '../files/stamp.ts';
import { type CacheFileOptions, readCacheFile, writeCacheFile } from './cache-file.ts';

/** A larger graph would push all else out of the cache. */
const MAX_BYTES = 16 * 2 ** 20;

export interface SavedGraph {
  json: Buffer;
  /** The files that contributed, as the graph names them. */
  files: string[];
}

/** What a compile depended on. */
export interface Inputs {
  startedAt: number;
  /** Every file and folder that it looked at or looked for. */
  paths: ReadonlySet<string>;
  /** Those that were taken at the first look at a path, which spares a second. */
  stamps?: ReadonlyMap<string, string | undefined>;
}

interface Heading {
  files: string[];
  stamps: [path: string, stamp: string][];
}

/** The options for a compile that starts now, and the inputs that they fill in. */
export function trackInputs(): { options: FileOptions; inputs: Inputs } {
  const startedAt = Date.now();
  const paths = new Set<string>();
  const stamps = new Map<string, string | undefined>();
  const fileSystem = new Disk((path, stats) => {
    if (!stamps.has(path)) stamps.set(path, stampOf(stats, startedAt));
  });
  return { options: { fileSystem, lookedAt: paths }, inputs: { startedAt, paths, stamps } };
}

export function saveGraph(file: CacheFileOptions, { json, files }: SavedGraph, inputs: Inputs): void {
  if (json.length > MAX_BYTES) return;
  const { startedAt, paths, stamps } = inputs;
  const heading: Heading = { files, stamps: [] };
  for (const path of paths) {
    const stamp = stamps?.has(path) ? stamps.get(path) : stampOf(stat(path), startedAt);
    if (stamp === undefined) return;
    heading.stamps.push([path, stamp]);
  }
  writeCacheFile(file, Buffer.from(`${JSON.stringify(heading)}\n`), json);
}

/** The last graph, as long as none of its inputs has changed. */
export function loadSavedGraph(file: CacheFileOptions): SavedGraph | undefined {
  const body = readCacheFile(file);
  if (!body) return undefined;
  const cut = body.indexOf('\n');
  const { files, stamps }: Heading = JSON.parse(body.toString('utf8', 0, cut));
  const now = Date.now();
  return stamps.every(([path, stamp]) => stampOf(stat(path), now) === stamp)
    ? { files, json: body.subarray(cut + 1) }
    : undefined;
}
