import type { ContainerCode } from '../../bundles/container-code.ts';
import type { ReviseConfigs } from '../../bundles/load-extensions.ts';
import { type ComposerPackage, extraOf, packageAt, readComposer } from '../../classes/php/composer.ts';
import type { NativeClass } from '../../classes/php/running/native-class.ts';
import type { Source } from '../../model/origin.ts';
import { expectArray, toArray, toBoolean, toText } from '../../php/conversions.ts';
import { defineMethods } from '../../php/method-table.ts';
import { NativeObject } from '../../php/native-object.ts';
import { type PhpObject, type PhpValue, presumed, Unknown } from '../../php/values.ts';
import { afterNeeds } from '../load-order.ts';

const BUNDLE_CONFIG = 'Contao\\ManagerPlugin\\Bundle\\Config\\BundleConfig';
const APP_PLUGINS = ['App\\ContaoManager\\Plugin', 'ContaoManagerPlugin'];

/** What a plugin says of one bundle. */
interface BundleConfig {
  class: string;
  source: Source;
  after: string[];
  replaces: string[];
  inProduction: boolean;
  inDevelopment: boolean;
}

const set = (config: BundleConfig, parts: Partial<BundleConfig>): void => void Object.assign(config, parts);
const namesIn = (value: PhpValue): string[] => toArray(value).values().map(toText);

const CONFIG_METHODS = defineMethods<BundleConfig>({
  'setLoadAfter(loadAfter)': (config, [names = null]) => set(config, { after: namesIn(names) }),
  'setReplace(replace)': (config, [names = null]) => set(config, { replaces: namesIn(names) }),
  'setLoadInProduction(loadInProduction)': (config, [is = true]) => set(config, { inProduction: toBoolean(is) }),
  'setLoadInDevelopment(loadInDevelopment)': (config, [is = true]) => set(config, { inDevelopment: toBoolean(is) }),
});

function createConfig(name: string, source: Source): PhpObject {
  const config = { class: name, source, after: [], replaces: [], inProduction: true, inDevelopment: true };
  return new NativeObject<BundleConfig>(BUNDLE_CONFIG, CONFIG_METHODS, config);
}

export const MANAGER_CLASSES: Record<string, NativeClass> = {
  [BUNDLE_CONFIG]: {
    create: ({ arguments: given, source }) => createConfig(toText(given.get(0) ?? null), source),
    methods: defineMethods({ 'create(name)': (_, [name = null], source) => createConfig(toText(name), source) }),
    fallback: {},
  },
};

/** A package names one class, or one for each package that it replaces. */
export function pluginClassesOf(composerPackage: ComposerPackage | undefined): string[] {
  const stated = extraOf(composerPackage, 'contao-manager-plugin');
  const names: unknown[] = typeof stated === 'object' && stated !== null ? Object.values(stated) : [stated];
  return names.filter((name) => typeof name === 'string');
}

/** The plugins that have this method: Contao's own first, and the app's last. */
export function pluginsWith(code: ContainerCode, method: string): PhpObject[] {
  const { files, classes } = code.context;
  const names = [...readComposer(files).packages, packageAt(files, files.root)].flatMap(pluginClassesOf);
  const first = ['Manager', 'Core'].map((name) => `Contao\\${name}Bundle\\ContaoManager\\Plugin`);
  return [...new Set([...first.filter((name) => names.includes(name)), ...names, ...APP_PLUGINS])]
    .filter((name) => classes.method(name, method))
    .flatMap((name) => code.instantiate(name) ?? []);
}

/** The bundles of the environment, each after those that it asks to follow. */
export function bundlesOf(code: ContainerCode): BundleConfig[] {
  const isDevelopment = code.context.settings.environment === 'dev';
  const byClass = new Map<string, BundleConfig>();
  for (const config of pluginsWith(code, 'getBundles').flatMap((plugin) => configsOf(code, plugin))) {
    const after = [...(byClass.get(config.class)?.after ?? []), ...config.after];
    if (isDevelopment ? config.inDevelopment : config.inProduction) byClass.set(config.class, { ...config, after });
    else byClass.delete(config.class);
  }
  const all = [...byClass.values()];
  const kept = all.filter((config) => !all.some(({ replaces }) => replaces.includes(config.class)));
  return afterNeeds(kept, ({ after }) =>
    kept.filter((it) => [it.class, ...it.replaces].some((name) => after.includes(name))),
  );
}

function configsOf(code: ContainerCode, plugin: PhpObject): BundleConfig[] {
  const configs: BundleConfig[] = [];
  code.attempt(plugin.className, () => {
    const given = code.send(plugin, 'getBundles', new Unknown('the parser of legacy modules'));
    for (const entry of toArray(given).values().map(presumed)) {
      if (entry instanceof NativeObject) configs.push(entry.state as BundleConfig);
      else code.lose(new Unknown('a bundle is not known'), code.program.source);
    }
  });
  return configs;
}

/** Each plugin in turn may rewrite an extension's config. Where its answer is not known, the config stays as it was. */
export function configReviser(code: ContainerCode): ReviseConfigs {
  const plugins = pluginsWith(code, 'getExtensionConfig');
  return (alias, written) =>
    plugins.reduce((configs, plugin) => {
      let revised = configs;
      code.follow(plugin.className, () => {
        revised = expectArray(code.send(plugin, 'getExtensionConfig', alias, configs, code.container));
      });
      return revised;
    }, written);
}
