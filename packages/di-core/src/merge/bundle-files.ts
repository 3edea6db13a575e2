import { join } from 'node:path';
import { ClassIndex } from '../classes/class-index.ts';
import type { LoadContext } from '../config/context.ts';
import { loadConfigFile } from '../config/load.ts';
import { bundlesOf } from '../dump/bundles.ts';
import type { ContainerRecord } from '../dump/record.ts';
import { isWithin } from '../files/is-within.ts';
import type { ProjectFiles } from '../files/project-files.ts';
import { Builder } from '../model/builder.ts';
import { bundleConfigBelow } from '../platforms/config-files.ts';
import { followBundles } from './follow-bundles.ts';

/**
 * What the dump's bundles declare. Their code is followed where it is installed. Of any other, each service file is
 * read into a builder of its own. Many of those files were never loaded, so their problems are not the app's, and they
 * count as read only once they have annotated something. Beside a kernel's report no code is followed,
 * as that would take longer than the kernel's own build.
 */
export function readBundleFiles(context: LoadContext, { builder: dump, kernel }: ContainerRecord): Builder[] {
  const { files: project, settings, packages } = context;
  const files = project.quiet();
  const { declared, folders: followed } = kernel
    ? { declared: new Builder(), folders: [] }
    : followBundles({ ...context, files });
  const folders = bundlesOf(dump)
    .flatMap(({ folder }) => (folder === undefined ? [] : join(files.root, folder)))
    .filter((folder) => !followed.some((it) => isWithin(folder, it)));
  const paths = new Set(folders.flatMap((folder) => bundleConfigBelow(files, folder)));
  const classes = new ClassIndex();
  const found = [...paths].flatMap((path) => {
    // Symfony keeps no list of the other files that it reads under `vendor/`.
    if (kernel && path.endsWith('.php') && !kernel.files.has(files.nameOf(path))) return [];
    const builder = new Builder();
    return loadConfigFile({ builder, files, classes, settings, packages }, path, { onlyIfServices: true })
      ? builder
      : [];
  });
  for (const folder of files.folders) if (!files.nameOf(folder).startsWith('vendor/')) project.folders.add(folder);
  return [declared, ...found];
}

export function contributeBundleFiles(files: ProjectFiles, { definitions, aliases, parameters }: Builder): void {
  const sources = [
    ...[...definitions.values()].flatMap(({ source, replaced = [] }) => [
      source,
      ...replaced.map((it) => (it.kind === 'service' ? it.definition.source : it.alias.origin.source)),
    ]),
    ...[...aliases.values(), ...parameters.values()].map(({ origin }) => origin.source),
  ];
  for (const file of new Set(sources.flatMap((source) => source?.file ?? [])))
    files.contribute(join(files.root, file), 'vendor-config');
}
