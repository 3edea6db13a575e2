import { resolve } from 'node:path';
import { packageAt, readComposer } from '../classes/php/composer.ts';
import { loadConfigFile } from '../config/load.ts';
import { Packages } from '../config/packages.ts';
import { isWithin } from '../files/is-within.ts';
import type { ProjectFiles } from '../files/project-files.ts';
import type { Builder } from '../model/builder.ts';
import { platformOfFolder } from '../platforms/index.ts';
import { listPackages, loadPackages } from '../platforms/load-packages.ts';
import type { ProjectContext } from '../platforms/platform.ts';
import { ProjectError } from './project.ts';
import { type ProjectFile, rejectIn } from './project-file/project-file.ts';

/** What `with` and `--with` name, each as the root of files of its own. Their classes become the project's vendors'. */
export function openBeside(
  files: ProjectFiles,
  builder: Builder,
  stated: ProjectFile['with'] = [],
  given: readonly string[] = [],
): ProjectFiles[] {
  const missing = given.find((path) => !files.exists(resolve(path)));
  if (missing !== undefined) throw new ProjectError(`The --with "${missing}" does not exist.`);
  const paths = stated.flatMap(({ value, source }) => {
    const path = resolve(files.root, value);
    if (files.exists(path)) return path;
    return rejectIn(builder)(source, `"${value}" does not exist.`, 'The path is relative to this file.') ?? [];
  });
  const others = [...new Set([...paths, ...given.map((path) => resolve(path))])]
    .filter((path) => path !== files.root)
    .map((path) => files.quiet(path));
  for (const other of others) adoptPackages(files, other);
  return others;
}

/** What the project has installed itself wins. */
function adoptPackages(files: ProjectFiles, other: ProjectFiles): void {
  const { packages } = readComposer(files);
  const known = new Set([packageAt(files, files.root), ...packages].map((it) => it?.name));
  const offered = [packageAt(files, other.root) ?? [], readComposer(other).packages].flat();
  packages.push(...offered.filter(({ name }) => !known.has(name)));
}

/** Reads what the project's platform has made no package of, by that input's own platform. */
export function loadOthersBeside(context: ProjectContext): void {
  const { files, packages } = context;
  const listed = packages.all.filter(({ folder }) => !packages.isOwn(folder));
  for (const other of context.beside) {
    if (files.isFile(other.root)) loadConfigFile(context, other.root);
    else if (!listed.some(({ folder }) => isWithin(other.root, folder))) loadOther(context, other);
  }
}

function loadOther(context: ProjectContext, other: ProjectFiles): void {
  const platform = platformOfFolder(other);
  const inner = { ...context, platform, projectDir: other.root, beside: [other], packages: new Packages(other) };
  platform.prepare?.(inner);
  const theirs = listPackages(inner);
  inner.packages.all.push(...theirs);
  context.packages.all.unshift(...theirs.filter(({ isRoot }) => !isRoot));
  (platform.load ?? loadPackages)(inner, theirs);
  const own = platform.name === context.platform.name ? [] : (platform.passes ?? []);
  context.addedPasses = [...(inner.addedPasses ?? []), ...own];
}
