import { relative, resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import type { LoadContext } from '../../config/context.ts';
import { loadConfigFile } from '../../config/load.ts';
import type { Package } from '../../config/packages.ts';
import { formatOf, readerFor } from '../../config/readers.ts';
import { expandGlob } from '../../files/glob.ts';
import { didYouMean } from '../../model/suggest.ts';
import { type ProjectFile, rejectIn } from './project-file.ts';

/** Tells the absolute paths that `exclude` names, or that lie in a folder which it names. */
export function exclusionsOf({ exclude }: ProjectFile, root: string): LoadContext['isExcluded'] {
  if (!exclude?.length) return undefined;
  const patterns = exclude.map(({ value }) => value.replace(/^\.\/(?=.)|(?<=.)\/+$/g, ''));
  const matches = picomatch([...patterns, ...patterns.map((it) => `${it}/**`)], { dot: true, nonegate: true });
  return (path) => matches(relative(root, path).replaceAll(sep, '/'));
}

export function loadIncluded(context: LoadContext, { include = [] }: ProjectFile): void {
  const { builder, files } = context;
  for (const { value, source } of include) {
    const pattern = resolve(files.root, value);
    const { paths } = expandGlob(files, pattern, { recursive: files.isFolder(pattern) });
    const config = paths.filter((path) => readerFor(formatOf(path)));
    if (config.length === 0)
      rejectIn(builder)(source, `"${value}" names no service file.`, 'The path is relative to this file.');
    // A glob may also match files of other kinds, and files that the platform has loaded.
    for (const path of config.filter((it) => !files.contributing.has(files.nameOf(it))))
      loadConfigFile(context, path, { onlyIfServices: path !== pattern });
  }
}

/** The packages that `order` names change places among themselves, and their order is then known. */
export function inStatedOrder({ builder }: LoadContext, packages: Package[], { order = [] }: ProjectFile): Package[] {
  const names = packages.filter(({ isRoot }) => !isRoot).map(({ name }) => name);
  const stated = new Set<Package>();
  for (const { value, source } of order) {
    const named = packages.find(({ name, isRoot }) => name === value && !isRoot);
    if (named) stated.add(named);
    else rejectIn(builder)(source, `No bundle, plugin or module is named "${value}".`, didYouMean(value, names));
  }
  const queue = [...stated].map((it): Package => ({ ...it, order: it.order === 'assumed' ? 'stated' : it.order }));
  return packages.map((it) => (stated.has(it) && queue.shift()) || it);
}
