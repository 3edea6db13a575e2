import { dirname, join } from 'node:path';
import { type ComposerPackage, extraOf, packageAt, readComposer } from '../../classes/php/composer.ts';
import type { Package } from '../../config/packages.ts';
import type { ProjectFiles } from '../../files/project-files.ts';
import { shortName, withoutRoot } from '../../php/names.ts';
import { afterNeeds } from '../load-order.ts';
import type { ProjectContext } from '../platform.ts';

const PLUGIN_FOLDERS = ['custom/plugins', 'custom/static-plugins'];

export function isPlugin(composerPackage: ComposerPackage | undefined): boolean {
  return classOf(composerPackage) !== undefined;
}

/**
 * The plugins of the project and of what is beside it. The database says which are active and in what order, so all
 * are taken, by name, each after the plugins that it requires. One that is opened by itself comes last.
 */
export function findPlugins(context: ProjectContext): Package[] {
  const { files, beside } = context;
  // A plugin in 'custom' is often linked into 'vendor' too, and then goes by the former place.
  const found = [...readComposer(files).packages, ...[...beside, files].flatMap(pluginsOf)].filter(isPlugin);
  const plugins = [...new Map(found.map((it) => [classOf(it), it])).values()];
  const rank = (it: ComposerPackage): string => `${Number(it.folder === files.root)}${shortName(classOf(it) ?? '')}`;
  plugins.sort((a, b) => (rank(a) < rank(b) ? -1 : 1));
  const ordered = afterNeeds(plugins, ({ requires }) => plugins.filter(({ name }) => requires.includes(name)));
  return ordered.map((plugin) => describe(context, plugin));
}

function pluginsOf(files: ProjectFiles): ComposerPackage[] {
  const folders = PLUGIN_FOLDERS.flatMap((folder) => files.list(join(files.root, folder))).map(({ path }) => path);
  return [...folders, files.root].flatMap((folder) => packageAt(files, folder) ?? []);
}

function classOf(composerPackage: ComposerPackage | undefined): string | undefined {
  const name = extraOf(composerPackage, 'shopware-plugin-class');
  return typeof name === 'string' && composerPackage?.type === 'shopware-platform-plugin'
    ? withoutRoot(name)
    : undefined;
}

function describe({ files }: ProjectContext, plugin: ComposerPackage): Package & { isPlugin: true } {
  const name = classOf(plugin) ?? '';
  const { psr4 } = plugin.autoload;
  const file = psr4
    .filter(([prefix]) => name.startsWith(prefix))
    .map(([prefix, folder]) => `${join(folder, ...name.slice(prefix.length).split('\\'))}.php`)
    .find((path) => files.isFile(path));
  return {
    name: shortName(name),
    folder: file ? dirname(file) : join(plugin.folder, 'src'),
    class: name,
    config: [],
    namespaces: psr4,
    provider: /(?:^|\/)vendor\//.test(files.nameOf(plugin.folder)) ? 'vendor' : 'app',
    order: 'assumed',
    isPlugin: true,
  };
}
