import { basename, dirname } from 'node:path';
import type { ProjectFiles } from '../files/project-files.ts';
import { walkFiles } from '../files/walk-files.ts';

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
  /** The service files that its platform loads by convention, in order. */
  config: ConfigFile[];
  /** The class that the platform boots it by. */
  class?: string;
  /** It is the project's own config, which the other packages serve. */
  isRoot?: boolean;
}

/** A project's packages, in the order that they load. */
export class Packages {
  readonly all: Package[] = [];
  readonly #files: ProjectFiles;
  #unlisted: Map<string, string> | undefined;

  constructor(files: ProjectFiles) {
    this.#files = files;
  }

  /** The folder that '@Name' stands for. A bundle that no platform lists is looked for in the project's own code. */
  folderOf(name: string): string | undefined {
    const listed = this.all.find((it) => it.name === name && !it.isRoot);
    if (listed) return listed.folder;
    this.#unlisted ??= bundleClassesIn(this.#files);
    return this.#unlisted.get(name);
  }
}

function bundleClassesIn(files: ProjectFiles): Map<string, string> {
  const found = walkFiles(files, files.root, {
    maxDepth: 6,
    skip: (entry) =>
      entry.isFolder ? ['vendor', 'var', 'node_modules'].includes(entry.name) : !entry.name.endsWith('Bundle.php'),
  });
  return new Map(found.map(({ path }) => [basename(path, '.php'), dirname(path)]));
}
