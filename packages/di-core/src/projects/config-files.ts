import { basename, dirname, join } from 'node:path';
import { withoutShadowed } from '../config/imports.ts';
import { formatOf, readerFor } from '../config/readers.ts';
import type { ProjectFiles } from '../files/project-files.ts';
import { type FoundFile, walkFiles } from '../files/walk-files.ts';

import { ownBundleFolders } from './own-bundles.ts';

/** A file to read, and whether it is known to be service config or was merely found. */
export interface ConfigFile {
  path: string;
  onlyIfServices: boolean;
}

const NEVER_CONFIG = /^(?:node_modules|vendor|translations|tests?|fixtures?|testdata|__fixtures__)$/i;

/** 'config/services.*', with `stem` as 'services'. */
export function filesNamed(files: ProjectFiles, folder: string, stem: string): string[] {
  return configIn(files, folder, (name) => name.toLowerCase().replace(/\.\w+(?:\.dist)?$/, '') === stem);
}

function configIn(files: ProjectFiles, folder: string, accepts: (name: string) => boolean = () => true): string[] {
  const entries = files
    .list(folder)
    .filter(({ name, isFolder }) => !isFolder && accepts(name) && readerFor(formatOf(name)));
  return withoutShadowed(entries.map((entry) => entry.path));
}

/** What a kernel loads, in its order. */
export function appConfigFiles(files: ProjectFiles, environment: string): ConfigFile[] {
  const config = join(files.root, 'config');
  const services = filesNamed(files, config, 'services');
  if (services.length === 0 && files.isFolder(join(files.root, 'app', 'config')))
    return legacyAppConfigFiles(files, environment);
  const packages = [join(config, 'packages'), join(config, 'packages', environment)].flatMap((folder) =>
    configIn(files, folder, (name) => !name.startsWith('.') && formatOf(name) !== 'json'),
  );
  const paths = [...packages, ...services, ...filesNamed(files, config, `services_${environment.toLowerCase()}`)];
  const inBundles = ownBundleFolders(files, environment).flatMap((folder) => bundleConfigBelow(files, folder));
  return [
    ...inBundles.map((path) => ({ path, onlyIfServices: true })),
    ...paths.map((path) => ({ path, onlyIfServices: false })),
  ];
}

/** Before Symfony 4 an app kept services in bundles of its own, whose definitions its config may override. */
function legacyAppConfigFiles(files: ProjectFiles, environment: string): ConfigFile[] {
  const config = join(files.root, 'app', 'config');
  const [entry = []] = [`config_${environment}`, 'config', 'services']
    .map((stem) => filesNamed(files, config, stem))
    .filter((found) => found.length > 0);
  const inBundles = ['src', 'app/bundles', 'plugins']
    .flatMap((folder) => candidatesBelow(files, join(files.root, folder)))
    .filter(({ name }) => /Resources\/config\/|Bundle\/Config\/services\./.test(name));
  return [
    ...inBundles.map(({ path }) => ({ path, onlyIfServices: true })),
    ...entry.map((path) => ({ path, onlyIfServices: false })),
  ];
}

/** The files in a bundle's folder that may be its services. Its class may stand in 'src', beside its 'config'. */
export function bundleConfigBelow(files: ProjectFiles, folder: string): string[] {
  const hasConfigBeside = basename(folder) === 'src' && dirname(folder) !== files.root;
  const folders = hasConfigBeside ? [folder, join(dirname(folder), 'config')] : [folder];
  return folders.flatMap((below) => candidatesBelow(files, below).map(({ path }) => path));
}

/** Core, then the modules by path, then a site's own overrides. */
export function drupalConfigFiles(files: ProjectFiles, candidates = candidatesBelow(files, files.root)): ConfigFile[] {
  const rankOf = (name: string): number | undefined => {
    if (/(?:^|\/)sites\/default\/services\.ya?ml$/i.test(name)) return 2;
    // Files directly under sites/ and in the scaffold are templates, which Drupal does not load.
    if (
      !/\.services\.ya?ml(?:\.dist)?$/i.test(name) ||
      /(?:^|\/)(?:sites\/(?:[^/]+\/)?|assets\/scaffold\/.*)[^/]+$/.test(name)
    )
      return undefined;
    return /(?:^|\/)core\.services\.ya?ml$/i.test(name) ? 0 : 1;
  };
  const ranked = [0, 1, 2].flatMap((rank) => candidates.filter(({ name }) => rankOf(name) === rank));
  return ranked.map(({ path }) => ({ path, onlyIfServices: false }));
}

export function looseConfigFiles(files: ProjectFiles): ConfigFile[] {
  return candidatesBelow(files, files.root).map(({ path }) => ({ path, onlyIfServices: true }));
}

/** The files that may be service config, in sorted path order. */
export function candidatesBelow(files: ProjectFiles, folder: string): FoundFile[] {
  const found = walkFiles(files, folder, {
    skip: (entry, name) =>
      entry.isFolder ? NEVER_CONFIG.test(entry.name) || /(?:^|\/)var\/cache$/.test(name) : !mayBeConfig(name),
  });
  const kept = new Set(withoutShadowed(found.map(({ path }) => path)));
  return found.filter(({ path }) => kept.has(path));
}

/** PHP and JSON files are too many to look into, so their place or name must suggest config. */
function mayBeConfig(name: string): boolean {
  const format = formatOf(name);
  if (format === 'json') return /(?:^|\/)services[^/]*$/i.test(name);
  // A class file's name starts with a capital.
  if (format === 'php' && !/(?:^|\/)(?:config\/|Services\.php$|[^A-Z/][^/]*$)/.test(name)) return false;
  return readerFor(format) !== undefined;
}
