import { resolve } from 'node:path';
import type { Pass } from '../../compiler/compilation.ts';
import { loadConfigFile } from '../../config/load.ts';
import type { Package } from '../../config/packages.ts';
import type { Origin } from '../../model/origin.ts';
import { reference } from '../../model/value.ts';
import { addPasses } from '../add-passes.ts';
import { define } from '../define.ts';
import { placeOf } from '../place-of.ts';
import type { ProjectContext } from '../platform.ts';
import { bootKernel } from '../symfony/boot-kernel.ts';
import { addAttributeEntities, addRepositories, addSalesChannelRepositories } from './entity-repositories.ts';
import { KERNEL_OPTIONS, serviceFilesOf } from './kernel.ts';

const PLUGIN_LOADER = 'Shopware\\Core\\Framework\\Plugin\\KernelPluginLoader\\KernelPluginLoader';
const PASSES = 'DependencyInjection\\CompilerPass\\';

/** Ours for the passes that make an object of every entity definition, by their class. */
const ENTITY_PASSES = new Map([
  [`Shopware\\Core\\Framework\\${PASSES}AttributeEntityCompilerPass`, addAttributeEntities],
  [`Shopware\\Core\\Framework\\${PASSES}EntityCompilerPass`, addRepositories],
  [`Shopware\\Core\\System\\${PASSES}SalesChannelEntityCompilerPass`, addSalesChannelRepositories],
]);

export function loadShop(context: ProjectContext, packages: readonly Package[]): void {
  const { builder, classes } = context;
  const plugins = packages.filter((it) => 'isPlugin' in it);
  if (plugins.some(({ order, folder }) => order === 'assumed' && !isOpenedAlone(context, folder))) {
    const remedy = 'List those that are active under "order" in di-explorer.yaml, and the others under "exclude".';
    builder.gaps.push({
      kind: 'assumed',
      subject: 'Every plugin is taken as active, in the order of their names.',
      remedy,
    });
  }
  if (packages.every(({ isRoot }) => isRoot)) loadOwnPlugins(context);
  const substitutes = new Map<string, Pass>();
  bootKernel(context, packages, {
    ...KERNEL_OPTIONS,
    substitutes,
    beforeBuild(code) {
      for (const [name, pass] of ENTITY_PASSES) substitutes.set(name, () => pass(code));
      // A plugin's own entities have repositories, whether or not the platform is there to say so.
      if (![...substitutes.keys()].some((name) => classes.find(name))) addPasses(context, [...substitutes.values()]);
    },
    afterBuild() {
      for (const plugin of plugins) registerPluginClass(context, plugin);
    },
  });
}

/** Beside a dump no bundle is built. The user's plugins are still their config, which may be newer than the dump. */
function loadOwnPlugins(context: ProjectContext): void {
  const { packages, classes, files } = context;
  for (const { class: name = '', folder } of packages.all.filter((it) => 'isPlugin' in it && it.provider === 'app')) {
    const build = classes.method(name, 'build');
    const overridesIt =
      build?.owner === name && !placeOf(files, resolve(files.root, build.source.file), 'parent::build(');
    for (const path of overridesIt ? [] : serviceFilesOf(context, folder)) loadConfigFile(context, path);
  }
}

function isOpenedAlone({ files, platform }: ProjectContext, folder: string): boolean {
  return Boolean(platform.recognisesPackage?.(files)) && !/^(?:\.\.|vendor)\//.test(files.nameOf(folder));
}

/** The kernel hands out its own instance, and has its setters autowired. */
function registerPluginClass({ builder, classes }: ProjectContext, { class: id = '' }: Package): void {
  const info = classes.find(id);
  if (!info) return;
  const origin: Origin = { kind: 'defaults', via: "Shopware's plugin loader", source: info.source };
  const made = define(origin, {
    factory: { kind: 'service', service: reference(PLUGIN_LOADER), method: 'getPluginInstance' },
    arguments: [id],
    autowire: true,
    public: true,
  });
  const declared = builder.definitions.get(id);
  if (!declared) builder.setDefinition(id, made);
  else {
    const items = [...declared.arguments, { key: declared.arguments.length, value: id, origin }];
    Object.assign(declared, { factory: made.factory, autowire: made.autowire, public: made.public, arguments: items });
  }
}
