import { join } from 'node:path';
import type { ProjectFiles } from '../../files/project-files.ts';
import { reportMissingPlatform, reportNotInstalled } from '../gaps.ts';
import type { ProjectContext } from '../platform.ts';
import { type Enabled, readEnabled } from './enabled.ts';
import { type Extension, findExtensions, requirementsOf } from './extensions.ts';
import { findCore, findDocroot } from './layout.ts';

export interface Site {
  /** Absent where core is not installed. */
  core?: string;
  docroot: string;
  /** The enabled ones and the profile, by weight and then by name. */
  modules: Extension[];
  themes: Extension[];
  /** Absent where no file says what is enabled. */
  enabled?: Enabled;
}

/** The site that the project is, or that it is a module of. */
export function readSite(context: ProjectContext): Site {
  const { files, builder, beside, packages } = context;
  const host = [files, ...beside].find(findCore) ?? files;
  const [core, docroot] = [findCore(host), findDocroot(host)];
  if (!core) reportMissingPlatform(context, 'drupal/core');
  const enabled = readEnabled(files, builder, host.root, docroot);

  // The project's own copy of a module wins over one beside it. Composer may have put core into 'vendor'.
  const starts = [core ?? [], ...beside.map(({ root }) => root), files.root].flat();
  const found = new Map(starts.flatMap((start) => [...findExtensions(files, start)]));
  found.delete('core');
  const isUnderTest = ({ folder }: Extension): boolean =>
    packages.isOwn(folder) && !(core && folder.startsWith(docroot === files.root ? core : docroot));
  const wanted = isModule(files) || host !== files ? [...found.values()].filter(isUnderTest) : undefined;
  const names = namesEnabled(context, found, enabled, wanted);
  if (core && enabled) reportAbsent(context, enabled, found);

  const weightOf = ({ name }: Extension): number => enabled?.modules.get(name)?.weight ?? 0;
  const modules = [...found.values()]
    .filter(({ name, type }) => names.has(name) && (type === 'module' || type === 'profile'))
    .sort((a, b) => weightOf(a) - weightOf(b) || (a.name < b.name ? -1 : 1));
  const themes = enabled?.themes.flatMap((name) => found.get(name) ?? []) ?? [];
  for (const it of found.values())
    if (it.info && !modules.includes(it) && !themes.includes(it)) packages.switchedOff.add(it.folder);
  return { core, docroot, modules, themes, enabled };
}

export function isModule(files: ProjectFiles): boolean {
  return files.list(files.root).some(({ name }) => name.endsWith('.info.yml'));
}

/** `wanted` are the modules that were opened against a site, which count as enabled with all that they need. */
function namesEnabled(
  { builder, files }: ProjectContext,
  found: ReadonlyMap<string, Extension>,
  enabled: Enabled | undefined,
  wanted: readonly Extension[] | undefined,
): Set<string> {
  const all = [...found.values()];
  if (!enabled && !wanted) {
    const modules = all.filter(({ type, folder }) => type === 'module' && !folder.includes(join('core', 'profiles')));
    const remedy = 'Export the config of the site ("drush config:export"), so that core.extension.yml says which are.';
    if (modules.length > 1)
      builder.gaps.push({ kind: 'assumed', subject: 'Every module is taken as enabled.', remedy });
    return new Set(modules.map(({ name }) => name));
  }
  const always = enabled?.modules.keys() ?? all.flatMap((it) => (requirementsOf(files, it).isRequired ? it.name : []));
  const names = new Set(wanted?.map(({ name }) => name));
  for (const name of names) {
    const extension = found.get(name);
    for (const dependency of extension ? requirementsOf(files, extension).dependencies : []) names.add(dependency);
    if (!extension && all.length > (wanted?.length ?? 0))
      builder.gaps.push({ kind: 'not-installed', subject: name, remedy: 'Name its folder with --with PATH.' });
  }
  return new Set([...always, ...names]);
}

function reportAbsent({ builder }: ProjectContext, { modules }: Enabled, found: ReadonlyMap<string, Extension>): void {
  for (const [name, { source }] of modules)
    if (!found.has(name)) reportNotInstalled(builder, 'module', name, source, 'Run "composer install".');
}
