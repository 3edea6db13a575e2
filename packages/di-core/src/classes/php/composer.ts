import { basename, dirname, join, resolve, sep } from 'node:path';
import type { ProjectFiles } from '../../files/project-files.ts';
import { readJson } from '../../files/read-json.ts';

/** One `autoload` section. Paths are absolute. */
export interface Autoload {
  psr4: [prefix: string, folder: string][];
  psr0: [prefix: string, folder: string][];
  classmap: string[];
  files: string[];
}

export interface ComposerPackage {
  name: string;
  version?: string;
  /** Absolute. */
  folder: string;
  autoload: Autoload;
  type?: string;
  /** The names of the packages that it requires, and of those that it suggests. */
  requires: string[];
  suggests: string[];
  /** The names of the packages that it replaces or provides. */
  standsFor?: string[];
  /** It is installed only for development. */
  isDev?: boolean;
  extra: unknown;
}

export interface ComposerProject {
  /** The project's own `autoload` and `autoload-dev`, and those of the packages in its folders. */
  autoload: Autoload;
  vendorFolder: string;
  /** The names of the packages that it asks for. */
  required: string[];
  /** Empty where nothing is installed. */
  readonly packages: ComposerPackage[];
}

/** What Composer's files say. One that is missing or broken says nothing. */
export function readComposer(files: ProjectFiles): ComposerProject {
  return files.once(readManifests);
}

function readManifests(files: ProjectFiles): ComposerProject {
  const manifest = fields(readJson(files, join(files.root, 'composer.json')));
  const vendorFolder = resolve(files.root, text(fields(manifest.config)['vendor-dir']) ?? 'vendor');
  let packages: ComposerPackage[] | undefined;
  return {
    autoload: mergeAutoloads([
      readAutoload(files.root, manifest.autoload, manifest['autoload-dev']),
      ...pathPackages(files, manifest.repositories),
    ]),
    vendorFolder,
    required: Object.keys(fields(manifest.require)),
    get packages() {
      packages ??= readInstalled(files, vendorFolder);
      return packages;
    },
  };
}

/** The packages that are installed or, failing that, would be. */
export function knownPackages(files: ProjectFiles): ComposerPackage[] {
  const { packages, vendorFolder } = readComposer(files);
  if (packages.length > 0) return packages;
  const lock = fields(readJson(files, join(files.root, 'composer.lock')));
  return packagesIn([lock.packages, lock['packages-dev']].flat(), vendorFolder);
}

/** A package that Composer takes from a folder of the project is the project's own code, installed or not. */
function pathPackages(files: ProjectFiles, repositories: unknown): Autoload[] {
  const urls = Object.values(fields(repositories))
    .map(fields)
    .flatMap(({ type, url }) => (type === 'path' && text(url)) || []);
  return urls
    .map((url) => resolve(files.root, url))
    .filter((path) => path.startsWith(files.root + sep))
    .flatMap((path) => (basename(path) === '*' ? files.list(dirname(path)).map((entry) => entry.path) : path))
    .map((folder) => readAutoload(folder, fields(readJson(files, join(folder, 'composer.json'))).autoload));
}

export function mergeAutoloads(all: readonly Autoload[]): Autoload {
  return {
    psr4: all.flatMap(({ psr4 }) => psr4),
    psr0: all.flatMap(({ psr0 }) => psr0),
    classmap: all.flatMap(({ classmap }) => classmap),
    files: all.flatMap(({ files }) => files),
  };
}

function readInstalled(files: ProjectFiles, vendorFolder: string): ComposerPackage[] {
  const installed = readJson(files, join(vendorFolder, 'composer', 'installed.json'));
  // Composer 1 wrote a bare list, with no install paths.
  const packages = packagesIn(Array.isArray(installed) ? installed : fields(installed).packages, vendorFolder);
  const forDevelopment = new Set([fields(installed)['dev-package-names']].flat());
  for (const one of packages) one.isDev = forDevelopment.has(one.name);
  return packages;
}

function packagesIn(entries: unknown, vendorFolder: string): ComposerPackage[] {
  return (Array.isArray(entries) ? entries : []).map(fields).flatMap((entry) => {
    const name = text(entry.name);
    if (!name) return [];
    const folder = resolve(vendorFolder, 'composer', text(entry['install-path']) ?? join('..', name));
    return describePackage(name, folder, entry);
  });
}

/** The package whose composer.json stands in a folder. */
export function packageAt(files: ProjectFiles, folder: string): ComposerPackage | undefined {
  const manifest = readJson(files, join(folder, 'composer.json'));
  if (manifest === undefined) return undefined;
  return describePackage(text(fields(manifest).name) ?? basename(folder), folder, fields(manifest));
}

/** What a package states under these keys of `extra`, each inside the one before. */
export function extraOf(composerPackage: ComposerPackage | undefined, ...keys: string[]): unknown {
  return keys.reduce((value, key) => fields(value)[key], composerPackage?.extra);
}

function describePackage(name: string, folder: string, manifest: Record<string, unknown>): ComposerPackage {
  return {
    name,
    version: text(manifest.version),
    folder,
    autoload: readAutoload(folder, manifest.autoload),
    type: text(manifest.type),
    requires: Object.keys(fields(manifest.require)),
    suggests: Object.keys(fields(manifest.suggest)),
    standsFor: [...Object.keys(fields(manifest.replace)), ...Object.keys(fields(manifest.provide))],
    extra: manifest.extra,
  };
}

function readAutoload(folder: string, ...sections: unknown[]): Autoload {
  const paths = (value: unknown): string[] =>
    [value].flat().flatMap((path) => (typeof path === 'string' ? resolve(folder, path) : []));
  const all = (key: string): unknown[] => sections.map((section) => fields(section)[key]);
  const prefixes = (key: string): [string, string][] =>
    all(key)
      .flatMap((map) => Object.entries(fields(map)))
      .flatMap(([prefix, value]) => paths(value).map((path): [string, string] => [prefix, path]));
  return {
    psr4: prefixes('psr-4'),
    psr0: prefixes('psr-0'),
    classmap: all('classmap').flatMap(paths),
    files: all('files').flatMap(paths),
  };
}

function fields(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

function text(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}
