import type { Package } from '../../config/packages.ts';
import { isCollection } from '../../model/value.ts';
import { PhpArray, PhpObject, presumed, Unknown } from '../../php/values.ts';
import { applicationFiles } from '../config-files.ts';
import { reportMissingPlatform } from '../gaps.ts';
import type { ProjectContext } from '../platform.ts';
import { appPackages } from '../symfony/app-packages.ts';
import { openKernel } from '../symfony/kernel-object.ts';
import { listBundles, locateBundle } from '../symfony/list-bundles.ts';
import { KERNEL_OPTIONS } from './kernel.ts';
import { findPlugins } from './plugins.ts';

/** What the recipes of Shopware's packages put into `config/bundles.php`, in that order. */
const USUAL_BUNDLES = [
  ...['Framework', 'Monolog', 'Twig'].map((name) => `Symfony\\Bundle\\${name}Bundle\\${name}Bundle`),
  ...['Profiling', 'Framework', 'System', 'Content', 'Checkout', 'DevOps', 'Maintenance', 'Service'].map(
    (name) => `Shopware\\Core\\${name}\\${name}`,
  ),
  ...['Administration', 'Storefront', 'Elasticsearch'].map((name) => `Shopware\\${name}\\${name}`),
];

/** The platform's bundles, then the plugins, then the shop's own config. */
export function shopPackages(context: ProjectContext): Package[] {
  const { settings, classes, builder } = context;
  const plugins = activeAmong(context, findPlugins(context));
  for (const [prefix, folder] of plugins.flatMap(({ namespaces = [] }) => namespaces))
    classes.reader?.addNamespace?.(prefix, folder);
  const listed = listBundles(context, KERNEL_OPTIONS);
  const bundles = listed.length > 0 ? listed : USUAL_BUNDLES.flatMap((name) => bundleOf(context, name) ?? []);
  if (bundles.length === 0) reportMissingPlatform(context, 'shopware/core');
  else if (listed.length === 0)
    builder.gaps.push({ kind: 'assumed', subject: "With no config/bundles.php, Shopware's usual bundles are taken." });
  const all = [
    ...bundles,
    ...plugins.flatMap((plugin) => withAdditionalBundles(context, plugin)),
    ...addedByKernel(context),
  ];
  const distinct = all.filter(({ name }, position) => all.findIndex((it) => it.name === name) === position);
  return [...distinct, ...appPackages(applicationFiles(context), settings.environment)];
}

/** The bundles' classes, where a dump or a kernel has set them already. */
function recordedBundles({ builder }: ProjectContext): string[] | undefined {
  const recorded = builder.parameters.get('kernel.bundles')?.value ?? null;
  return isCollection(recorded) ? recorded.items.map(({ value }) => String(value)) : undefined;
}

/** The kernel counts its plugin loader as a bundle, and in 6.6 adds 'Service' where the shop does not list it. */
function addedByKernel(context: ProjectContext): Package[] {
  const names = recordedBundles(context)?.filter((name) => /KernelPluginLoader$|^Shopware\\Core\\Service\\/.test(name));
  return names?.map((name) => ({ ...locateBundle(context, name), class: name })) ?? [];
}

/** A record tells what otherwise only the database would. */
function activeAmong(context: ProjectContext, plugins: Package[]): Package[] {
  const { packages } = context;
  const recorded = recordedBundles(context);
  if (!recorded) return plugins;
  const active = recorded.flatMap((name) => plugins.find((plugin) => plugin.class === name) ?? []);
  for (const plugin of plugins) if (!active.includes(plugin)) packages.switchedOff.add(plugin.folder);
  return active.map((plugin) => ({ ...plugin, order: 'known' }));
}

/** A plugin may bring further bundles. Those under a negative key load before it. */
function withAdditionalBundles(context: ProjectContext, plugin: Package): Package[] {
  const { class: name = '' } = plugin;
  if (context.classes.method(name, 'getAdditionalBundles')?.owner.startsWith('Shopware\\Core\\') ?? true)
    return [plugin];
  const { code } = openKernel(context, KERNEL_OPTIONS);
  const object = code.instantiate(name);
  const given = object && code.call(object, 'getAdditionalBundles', new Unknown("the kernel's parameters"));
  if (!(given instanceof PhpArray)) {
    context.builder.gaps.push({ kind: 'not-followed', subject: name, source: context.classes.find(name)?.source });
    return [plugin];
  }
  const further = [...given.entries].flatMap(([key, entry]) => {
    const bundle = presumed(entry);
    const found = bundle instanceof PhpObject ? bundleOf(context, bundle.className) : undefined;
    return found ? { rank: Number(key) < 0 ? Number(key) : 1, bundle: found } : [];
  });
  return [{ rank: 0, bundle: plugin }, ...further].sort((a, b) => a.rank - b.rank).map(({ bundle }) => bundle);
}

function bundleOf(context: ProjectContext, name: string): Package | undefined {
  return context.classes.find(name) && { ...locateBundle(context, name), class: name };
}
