import { join } from 'node:path';
import { readComposer } from '../../classes/php/composer.ts';
import type { ConfigFile, Package } from '../../config/packages.ts';
import { filesNamed } from '../config-files.ts';
import type { ProjectContext } from '../platform.ts';
import type { Extension } from './extensions.ts';
import { CORE_SERVICES } from './layout.ts';
import type { Site } from './site.ts';

export const CORE_PROVIDER = 'Drupal\\Core\\CoreServiceProvider';

interface SitePackage extends Package {
  site: Site;
}

/** Core, the enabled modules, and the site's own overrides. */
export function sitePackages(context: ProjectContext, site: Site): Package[] {
  const { files } = context;
  const folder = join(site.docroot, 'sites', 'default');
  const config = configOf(filesNamed(files, folder, 'services'));
  const root: SitePackage = { name: 'default', folder, config, isRoot: true, site };
  return [
    ...(site.core ? [corePackage(context, site.core)] : []),
    ...site.modules.map((module) => modulePackage(context, module, site)),
    root,
  ];
}

/** The site of these packages, with the modules that are among them, in their order. */
export function siteOf(packages: readonly Package[]): Site | undefined {
  const site = packages.find((it): it is SitePackage => 'site' in it)?.site;
  const modules = packages.flatMap(
    ({ folder, name }) => site?.modules.find((it) => it.name === name && it.folder === folder) ?? [],
  );
  return site && { ...site, modules };
}

export function namespaceOf({ name, folder }: Extension): [prefix: string, folder: string] {
  return [`Drupal\\${name}\\`, join(folder, 'src')];
}

function corePackage(context: ProjectContext, folder: string): Package {
  const lib = join(folder, 'lib', 'Drupal');
  return {
    name: 'core',
    folder,
    config: configOf([join(folder, CORE_SERVICES)]),
    class: CORE_PROVIDER,
    provider: context.files.isFolder(lib) ? providerOf(context, folder) : undefined,
    namespaces: ['Core', 'Component'].map((name) => [`Drupal\\${name}\\`, join(lib, name)]),
    order: 'known',
  };
}

function modulePackage(context: ProjectContext, module: Extension, { enabled }: Site): Package {
  const { name, folder, info, services } = module;
  const provider = `${name.replace(/(?:^|_)(.)/g, (_, letter: string) => letter.toUpperCase())}ServiceProvider`;
  return {
    name,
    folder,
    config: configOf(services ? [services] : []),
    class: context.files.isFile(join(folder, 'src', `${provider}.php`)) ? `Drupal\\${name}\\${provider}` : undefined,
    provider: info ? providerOf(context, folder) : undefined,
    namespaces: [namespaceOf(module)],
    // A module's weight is in the site's config alone.
    order: enabled?.modules.has(name) ? 'known' : 'assumed',
  };
}

function providerOf({ files }: ProjectContext, folder: string): Package['provider'] {
  const name = `${files.nameOf(folder)}/`;
  if (/(?:^|\/)custom\//.test(name)) return 'app';
  const isInstalled = readComposer(files).packages.some((it) => `${folder}/`.startsWith(`${it.folder}/`));
  return isInstalled || /(?:^|\/)(?:core|contrib)\//.test(name) ? 'vendor' : 'app';
}

function configOf(paths: readonly string[]): ConfigFile[] {
  return paths.map((path) => ({ path, onlyIfServices: false }));
}
