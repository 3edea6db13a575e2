import { join, resolve } from 'node:path';
import { childOf, entriesOf, scalarOf, textOf } from '../../config/tree.ts';
import { readYaml } from '../../config/yaml/read-yaml.ts';
import type { ProjectFiles } from '../../files/project-files.ts';
import { walkFiles } from '../../files/walk-files.ts';
import type { Builder } from '../../model/builder.ts';
import type { Source } from '../../model/origin.ts';

const LIST = 'core.extension.yml';

/** What a site's exported `core.extension.yml` enables. */
export interface Enabled {
  modules: Map<string, { weight: number; source: Source }>;
  themes: string[];
  profile?: string;
}

/** `undefined` where the site at `root` exports no such file, or one that lists no modules. */
export function readEnabled(files: ProjectFiles, builder: Builder, root: string, docroot: string): Enabled | undefined {
  const path = findList(files, root, docroot);
  const content = path && files.read(path);
  if (!path || !content) return undefined;
  files.contribute(path, 'config');
  const { root: list, problems } = readYaml(files.nameOf(path), content.text);
  for (const problem of problems) builder.report(problem);
  const modules = childOf(list, 'module');
  if (modules?.kind !== 'map') return undefined;
  return {
    modules: new Map(
      modules.entries.map(({ key, value, source }) => [key, { weight: Number(scalarOf(value)) || 0, source }]),
    ),
    themes: entriesOf(childOf(list, 'theme'))?.map(({ key }) => key) ?? [],
    profile: textOf(childOf(list, 'profile')),
  };
}

function findList(files: ProjectFiles, root: string, docroot: string): string | undefined {
  const site = join(docroot, 'sites', 'default');
  const settings = join(site, 'settings.php');
  const stated = files.isFile(settings) ? files.facts(settings, scanSyncFolder) : undefined;
  const usual = [stated ? resolve(docroot, stated) : [], ['sync', 'default'].map((name) => join(root, 'config', name))];
  const atUsual = usual
    .flat()
    .map((folder) => join(folder, LIST))
    .find((path) => files.isFile(path));
  if (atUsual) return atUsual;
  const generated = files.list(join(site, 'files')).filter(({ name }) => /^(?:config|sync$)/.test(name));
  const below = [
    join(root, 'config'),
    join(docroot, 'config'),
    join(site, 'config'),
    ...generated.map(({ path }) => path),
  ];
  return below.flatMap((folder) =>
    // Core's 'config/install' holds the list of a site that has nothing yet.
    walkFiles(files, folder, {
      maxDepth: 2,
      skip: ({ name, isFolder }) => (isFolder ? name === 'install' : name !== LIST),
    }),
  )[0]?.path;
}

/** Only a literal counts: the rest of settings.php is the site's own program, and holds its secrets. */
function scanSyncFolder(text: string): string | undefined {
  return [...text.matchAll(/^\s*\$settings\[['"]config_sync_directory['"]\]\s*=\s*['"]([^'"$]+)['"]\s*;/gm)].at(
    -1,
  )?.[1];
}
