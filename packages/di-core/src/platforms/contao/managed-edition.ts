import { join } from 'node:path';
import type { ContainerCode } from '../../bundles/container-code.ts';
import type { NativeClass } from '../../classes/php/running/native-class.ts';
import type { Package } from '../../config/packages.ts';
import { defineMethods } from '../../php/method-table.ts';
import { NativeObject } from '../../php/native-object.ts';
import { PhpArray } from '../../php/values.ts';
import { filesNamed, rootPackage } from '../config-files.ts';
import { reportMissingPlatform } from '../gaps.ts';
import type { ProjectContext } from '../platform.ts';
import { bootKernel } from '../symfony/boot-kernel.ts';
import { type KernelOptions, openKernel } from '../symfony/kernel-object.ts';
import { type Bundle, locateBundle } from '../symfony/list-bundles.ts';
import { bundlesOf, MANAGER_CLASSES, pluginsWith } from './manager-plugins.ts';

const KERNEL = 'Contao\\ManagerBundle\\HttpKernel\\ContaoKernel';

export function managedPackages(context: ProjectContext): Package[] {
  const { files, classes, settings } = context;
  if (!classes.find('Contao\\CoreBundle\\ContaoCoreBundle')) reportMissingPlatform(context, 'contao/core-bundle');
  const bundles = bundlesOf(openKernel(context, optionsOf(context)).code).map(
    // Contao breaks a tie between bundles by a hash of their names.
    ({ class: name, source }): Bundle => ({
      ...locateBundle(context, name),
      class: name,
      registeredAt: source,
      order: 'assumed',
    }),
  );
  const site = siteFolderOf(context);
  const named = (stem: string): string[] => (site ? filesNamed(files, join(site, 'config'), stem) : []);
  const [main = []] = [`config_${settings.environment}`, 'config'].map(named).filter(({ length }) => length > 0);
  const paths = [...named('parameters'), ...main, ...named('services')];
  return [
    ...bundles,
    rootPackage(
      files,
      paths.map((path) => ({ path, onlyIfServices: false })),
    ),
  ];
}

export function loadManaged(context: ProjectContext, packages: readonly Package[]): void {
  bootKernel(context, packages, optionsOf(context));
}

/** A bundle's own 'config' is for its extension to load, so a bundle has a site only beside it. */
function siteFolderOf({ files, beside, platform }: ProjectContext): string | undefined {
  return [files, ...beside].find((it) => !platform.recognisesPackage?.(it) && platform.recognises?.(it))?.root;
}

function optionsOf(context: ProjectContext): KernelOptions {
  const site = siteFolderOf(context) ?? join(context.files.root, 'no site');
  return { kernelClass: KERNEL, natives: (code) => ({ ...MANAGER_CLASSES, [KERNEL]: kernelOf(code, site) }) };
}

/** The kernel asks for the plugins that configure the container, and for the manager's own settings. */
function kernelOf(code: ContainerCode, site: string): NativeClass {
  const loader = defineMethods({
    'getInstancesOf()': () => PhpArray.list(pluginsWith(code, 'registerContainerConfiguration')),
  });
  const config = defineMethods({ 'all()': () => new PhpArray() });
  return {
    methods: defineMethods({
      'getProjectDir()': () => site,
      'getPluginLoader()': () => new NativeObject('PluginLoader', loader, undefined),
      'getManagerConfig()': () => new NativeObject('ManagerConfig', config, undefined),
    }),
  };
}
