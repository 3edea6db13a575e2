import { join } from 'node:path';
import { LoaderObject } from '../../bundles/file-loaders.ts';
import type { Package } from '../../config/packages.ts';
import { PhpArray } from '../../php/values.ts';
import { filesNamed, rootPackage } from '../config-files.ts';
import { reportMissingPlatform } from '../gaps.ts';
import type { ProjectContext } from '../platform.ts';
import { bootKernel } from '../symfony/boot-kernel.ts';
import { openKernel } from '../symfony/kernel-object.ts';
import { type Bundle, locateBundle } from '../symfony/list-bundles.ts';
import { registerAppClasses } from './app-classes.ts';
import { bundlesOf, configReviser, MANAGER_CLASSES, pluginsWith } from './manager-plugins.ts';

const natives = (): typeof MANAGER_CLASSES => MANAGER_CLASSES;

export function managedPackages(context: ProjectContext): Package[] {
  const { files, classes, settings } = context;
  if (!classes.find('Contao\\CoreBundle\\ContaoCoreBundle')) reportMissingPlatform(context, 'contao/core-bundle');
  const bundles = bundlesOf(openKernel(context, { natives }).code).map(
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
  if (siteFolderOf(context) === context.files.root) registerAppClasses(context);
  bootKernel(context, packages, {
    natives,
    configReviser,
    afterBuild(code) {
      for (const plugin of pluginsWith(code, 'registerContainerConfiguration'))
        code.call(plugin, 'registerContainerConfiguration', new LoaderObject(code.container), new PhpArray());
    },
  });
}

/** A bundle's own 'config' is for its extension to load, so a bundle has a site only beside it. */
function siteFolderOf({ files, beside, platform }: ProjectContext): string | undefined {
  return [files, ...beside].find((it) => !platform.recognisesPackage?.(it) && platform.recognises?.(it))?.root;
}
