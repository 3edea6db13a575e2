import { basename, dirname, join } from 'node:path';
import { packageAt } from '../../classes/php/composer.ts';
import type { Package } from '../../config/packages.ts';
import type { ProjectFiles } from '../../files/project-files.ts';
import { candidatesBelow } from '../config-files.ts';

const BY_SUFFIX = /_(dev|prod|test)\.\w+(?:\.dist)?$/i;
const BY_FOLDER = /(?:^|\/)config\/packages\/(dev|prod)\//i;
const PLUGIN_FOLDER = /^(?:.*?\/)??(?:static-)?plugins\/[^/]+(?=\/)/i;

/** The one environment that a file's name or folder reserves it for. */
export function environmentOf(name: string): string | undefined {
  return (BY_SUFFIX.exec(name) ?? BY_FOLDER.exec(name))?.[1]?.toLowerCase();
}

/** The files by path, grouped by the package that holds them. Plugins come last, since they change the rest. */
export function loosePackages(files: ProjectFiles, environment: string): Package[] {
  const packages = new Map<string, Package>();
  const plugins = new Set<Package>();
  for (const { path, name } of candidatesBelow(files, files.root)) {
    if ((environmentOf(name) ?? environment) !== environment) continue;
    const pluginFolder = PLUGIN_FOLDER.exec(name)?.[0];
    const folder = pluginFolder ? join(files.root, pluginFolder) : packageFolderOf(files, dirname(path));
    let held = packages.get(folder);
    if (!held) {
      const isRoot = folder === files.root;
      const manifest = isRoot ? undefined : packageAt(files, folder);
      held = { name: basename(folder), folder, config: [], isRoot, namespaces: manifest?.autoload.psr4 };
      packages.set(folder, held);
      if (pluginFolder || manifest?.type?.endsWith('-plugin')) plugins.add(held);
    }
    held.config.push({ path, onlyIfServices: true });
  }
  return [...[...packages.values()].filter((it) => !plugins.has(it)), ...plugins];
}

function packageFolderOf(files: ProjectFiles, start: string): string {
  let folder = start;
  while (folder.length > files.root.length && !files.isFile(join(folder, 'composer.json'))) folder = dirname(folder);
  return folder;
}
