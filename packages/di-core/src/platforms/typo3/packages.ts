import { basename, dirname, join } from 'node:path';
import { type ComposerPackage, extraOf, packageAt, readComposer } from '../../classes/php/composer.ts';
import type { ConfigFile, Package } from '../../config/packages.ts';
import type { ProjectFiles } from '../../files/project-files.ts';
import { reportMissingPlatform } from '../gaps.ts';
import { afterNeeds } from '../load-order.ts';
import type { ProjectContext } from '../platform.ts';

const CORE = 'typo3/cms-core';
const SYSTEM_FOLDER = 'typo3/sysext';
/** Where extensions lie that Composer has not installed: in a classic site, and in a project before its install. */
const FOLDERS = ['.', 'public']
  .flatMap((web) => [join(web, SYSTEM_FOLDER), join(web, 'typo3conf/ext')])
  .concat('packages');

export function isExtension(files: ProjectFiles): boolean {
  return isExtensionPackage(packageAt(files, files.root)) || files.isFile(join(files.root, 'ext_emconf.php'));
}

export function isSite(files: ProjectFiles): boolean {
  const has = (name: string): boolean => files.isFolder(join(files.root, name));
  return readComposer(files).required.includes(CORE) || has(SYSTEM_FOLDER) || has('typo3conf/ext');
}

/** The site's global services, then the system extensions, then the others, each after those that it needs. */
export function sitePackages(context: ProjectContext): Package[] {
  const { files, beside } = context;
  const byName = new Map([...beside, files].flatMap(extensionsOf).map((it) => [it.name, it]));
  if (!byName.has(CORE)) reportMissingPlatform(context, CORE);
  // Only a classic site can switch an extension off.
  if (['.', 'public'].some((web) => files.isFile(join(files.root, web, 'typo3conf', 'PackageStates.php')))) {
    const remedy = 'List the folders of the others under "exclude" in di-explorer.yaml.';
    context.builder.gaps.push({ kind: 'assumed', subject: 'Every extension is taken as active.', remedy });
  }
  const isSystem = ({ type }: ComposerPackage): number => Number(type === 'typo3-cms-framework');
  const sorted = [...byName.values()].sort((a, b) => isSystem(b) - isSystem(a) || (keyOf(a) < keyOf(b) ? -1 : 1));
  const ordered = afterNeeds(sorted, (it) =>
    [CORE, ...it.requires, ...(it.name === CORE ? [] : it.suggests)].flatMap((name) => byName.get(name) ?? []),
  );
  const system = join(files.root, 'config', 'system');
  const global = { name: 'system', folder: system, config: servicesIn(files, system, 'services'), isRoot: true };
  return [global, ...ordered.map((it) => describe(context, it))];
}

function extensionsOf(files: ProjectFiles): ComposerPackage[] {
  const folders = FOLDERS.flatMap((folder) => files.list(join(files.root, folder))).map(({ path }) => path);
  const local = [...folders, files.root].flatMap(
    (folder) => packageAt(files, folder) ?? withoutManifest(files, folder) ?? [],
  );
  return [...readComposer(files).packages, ...local].filter(isExtensionPackage);
}

/** An extension of a classic site may have no composer.json. Its `resource` rule then tells where its classes are. */
function withoutManifest(files: ProjectFiles, folder: string): ComposerPackage | undefined {
  if (!files.isFile(join(folder, 'ext_emconf.php'))) return undefined;
  const autoload = { psr4: [], psr0: [], classmap: [], files: [] };
  return {
    name: basename(folder),
    folder,
    autoload,
    type: 'typo3-cms-extension',
    requires: [],
    suggests: [],
    extra: {},
  };
}

function isExtensionPackage(composerPackage: ComposerPackage | undefined): boolean {
  return composerPackage?.type?.startsWith('typo3-cms-') ?? false;
}

function keyOf(extension: ComposerPackage): string {
  return String(extraOf(extension, 'typo3/cms', 'extension-key') ?? basename(extension.folder));
}

function describe({ files }: ProjectContext, extension: ComposerPackage): Package {
  const { folder, autoload, type } = extension;
  const provider = extraOf(extension, 'typo3/cms', 'Package', 'serviceProvider');
  const isSystem = type === 'typo3-cms-framework';
  const isInstalled = readComposer(files).packages.some((it) => it.folder === folder);
  const isShipped = isSystem && folder !== files.root && packageAt(files, files.root)?.name !== 'typo3/cms';
  return {
    name: keyOf(extension),
    folder,
    config: servicesIn(files, join(folder, 'Configuration'), 'Services'),
    class: typeof provider === 'string' ? provider : undefined,
    provider: isShipped || (isInstalled && basename(dirname(folder)) !== 'packages') ? 'vendor' : 'app',
    namespaces: autoload.psr4,
    order: isSystem ? 'known' : 'assumed',
  };
}

function servicesIn(files: ProjectFiles, folder: string, stem: string): ConfigFile[] {
  const present = new Set(files.list(folder).map(({ name }) => name));
  return [`${stem}.php`, `${stem}.yaml`]
    .filter((name) => present.has(name))
    .map((name) => ({ path: join(folder, name), onlyIfServices: false }));
}
