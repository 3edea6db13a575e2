import { basename, dirname, resolve, sep } from 'node:path';
import type { ProjectFiles } from '../files/project-files.ts';
import { walkFiles } from '../files/walk-files.ts';
import type { Owner } from '../model/dialect.ts';

/** A file to read, and whether it is known to be service config or was merely found. */
export interface ConfigFile {
  path: string;
  onlyIfServices: boolean;
}

/** A bundle, plugin, module or extension, or the project itself. */
export interface Package {
  /** As its platform names it: 'TwigBundle', 'SwagPayPal', 'node'. */
  name: string;
  /** Absolute. For a bundle, the folder of its class. */
  folder: string;
  /** What '@Name' stands for, where the bundle's `getPath()` has been asked. Default: `folder`. */
  path?: string;
  /** The service files that its platform loads by convention, in order. */
  config: ConfigFile[];
  /** The class that the platform boots it by. */
  class?: string;
  /** It is the project's own config, which the other packages serve. */
  isRoot?: boolean;
  /** Whose its services are, where its path does not tell. */
  provider?: Owner['provider'];
  /** Where its classes are, for those that Composer does not map. */
  namespaces?: [prefix: string, folder: string][];
  /** Whether its place in the list follows from the files, is our guess, or is what the user has stated. */
  order?: 'known' | 'assumed' | 'stated';
}

/** A project's packages, in the order that they load. */
export class Packages {
  readonly all: Package[] = [];
  /** The folders of those that are there but not enabled, so that their code never runs. */
  readonly switchedOff = new Set<string>();
  readonly #files: ProjectFiles;
  readonly #beside: readonly string[];
  #unlisted: Map<string, string> | undefined;

  /** `beside` are the paths that are read beside the project, as vendor code. */
  constructor(files: ProjectFiles, beside: readonly string[] = []) {
    this.#files = files;
    this.#beside = beside;
  }

  /** Whether a path is the project's rather than beside it. Either may lie inside the other: the innermost counts. */
  isOwn(path: string): boolean {
    return this.#besideHolding(path) === undefined;
  }

  /** The owner of a file of the graph; `undefined` where only its path can tell. */
  ownerOf(file: string): Owner | undefined {
    const path = resolve(this.#files.root, file);
    const holder = innermost(this.all.filter((it) => it.provider && holds(it.folder, path)));
    const beside = this.#besideHolding(path);
    if (holder?.provider && (beside === undefined || holds(beside, holder.folder)))
      return { provider: beside === undefined ? holder.provider : 'vendor', package: holder.name };
    if (beside === undefined || /(?:^|\/)vendor\//.test(file)) return undefined;
    return { provider: 'vendor', package: basename(beside) };
  }

  /** Groups of folders, where the order of two files is a guess if they lie in different groups. */
  assumedOrder(): string[][] | undefined {
    if (!this.all.some(({ order }) => order === 'known' || order === 'assumed')) return undefined;
    const folders = (wanted: Package['order']): string[] =>
      this.all.filter(({ order }) => order === wanted).map(({ folder }) => this.#files.nameOf(folder));
    return [folders('stated'), ...folders('assumed').map((folder) => [folder])].filter((group) => group.length > 0);
  }

  #besideHolding(path: string): string | undefined {
    const { root } = this.#files;
    const holders = [root, ...this.#beside].filter((folder) => holds(folder, path)).map((folder) => ({ folder }));
    const folder = innermost(holders)?.folder;
    return folder === root ? undefined : folder;
  }

  /** The folder that '@Name' stands for. A bundle that no platform lists is looked for in the project's own code. */
  folderOf(name: string): string | undefined {
    const listed = this.all.find((it) => it.name === name && !it.isRoot);
    if (listed) return listed.path ?? listed.folder;
    this.#unlisted ??= bundleClassesIn(this.#files);
    return this.#unlisted.get(name);
  }
}

function holds(folder: string, path: string): boolean {
  return path.startsWith(folder) && (path.length === folder.length || path[folder.length] === sep);
}

function innermost<T extends { folder: string }>(holders: T[]): T | undefined {
  return holders.sort((a, b) => b.folder.length - a.folder.length)[0];
}

function bundleClassesIn(files: ProjectFiles): Map<string, string> {
  const found = walkFiles(files, files.root, {
    maxDepth: 6,
    skip: (entry) =>
      entry.isFolder ? ['vendor', 'var', 'node_modules'].includes(entry.name) : !entry.name.endsWith('Bundle.php'),
  });
  return new Map(found.map(({ path }) => [basename(path, '.php'), dirname(path)]));
}
