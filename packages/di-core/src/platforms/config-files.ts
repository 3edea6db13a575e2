import { basename, dirname, join } from 'node:path';
import type { LoadContext } from '../config/context.ts';
import { withoutShadowed } from '../config/imports.ts';
import type { ConfigFile, Package } from '../config/packages.ts';
import { formatOf, readerFor } from '../config/readers.ts';
import type { ProjectFiles } from '../files/project-files.ts';
import { type FoundFile, walkFiles } from '../files/walk-files.ts';

/** Whether a folder of this name holds others' code, or samples that only look like a project or a part of one. */
export function isForeignFolder(name: string): boolean {
  return /^(?:node_modules|vendor|tests?|docs?|fixtures?|testdata|__fixtures__)$/i.test(name);
}

/** 'config/services.*', with `stem` as 'services'. */
export function filesNamed(files: ProjectFiles, folder: string, stem: string): string[] {
  return configIn(files, folder, (name) => name.toLowerCase().replace(/\.\w+(?:\.dist)?$/, '') === stem);
}

export function configIn(
  files: ProjectFiles,
  folder: string,
  accepts: (name: string) => boolean = () => true,
): string[] {
  const entries = files
    .list(folder)
    .filter(({ name, isFolder }) => !isFolder && accepts(name) && readerFor(formatOf(name)));
  return withoutShadowed(entries.map((entry) => entry.path));
}

/** The files of the application: the project's, or for looking only those of the one beside it. */
export function applicationFiles({ files, projectDir }: LoadContext): ProjectFiles {
  return projectDir === undefined ? files : files.quiet(projectDir);
}

export function rootPackage(files: ProjectFiles, config: ConfigFile[]): Package {
  return { name: basename(files.root), folder: files.root, config, isRoot: true };
}

/** The files in a bundle's folder that may be its services. Its class may stand in 'src', beside its 'config'. */
export function bundleConfigBelow(files: ProjectFiles, folder: string): string[] {
  const hasConfigBeside = basename(folder) === 'src' && dirname(folder) !== files.root;
  const folders = hasConfigBeside ? [folder, join(dirname(folder), 'config')] : [folder];
  return folders.flatMap((below) => candidatesBelow(files, below).map(({ path }) => path));
}

/** The files that may be service config, in sorted path order. */
export function candidatesBelow(files: ProjectFiles, folder: string): FoundFile[] {
  const found = walkFiles(files, folder, {
    skip: (entry, name) =>
      entry.isFolder
        ? isForeignFolder(entry.name) || /(?:^|\/)(?:var\/cache|translations)$/i.test(name)
        : !mayBeConfig(name),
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
