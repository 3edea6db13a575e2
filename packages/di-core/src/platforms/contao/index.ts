import { join } from 'node:path';
import { packageAt, readComposer } from '../../classes/php/composer.ts';
import type { ProjectFiles } from '../../files/project-files.ts';
import { tagByAttributes } from '../attribute-tags.ts';
import type { Platform } from '../platform.ts';
import { symfony } from '../symfony/index.ts';
import { CONTAO_EVENTS } from './events.ts';
import { loadManaged, managedPackages } from './managed-edition.ts';
import { pluginClassesOf } from './manager-plugins.ts';

const ATTRIBUTES = 'Contao\\CoreBundle\\DependencyInjection\\Attribute\\';

/** A Symfony app. In its managed edition, each package's manager plugin names the bundles. */
export const contao: Platform = {
  ...symfony,
  name: 'contao',
  recognises: (files) =>
    requires(files, 'contao/manager-bundle') || (requires(files, 'contao/core-bundle') && listsBundles(files)),
  recognisesPackage(files) {
    const own = packageAt(files, files.root);
    return own?.type === 'contao-bundle' || (own?.type === 'symfony-bundle' && pluginClassesOf(own).length > 0);
  },
  packages: (context) => (listsBundles(context.files) ? symfony.packages : managedPackages)(context),
  load: (context, packages) => (listsBundles(context.files) ? symfony.load : loadManaged)?.(context, packages),
  events: CONTAO_EVENTS,
  passes: [
    tagByAttributes([
      { attribute: `${ATTRIBUTES}AsHook`, tag: 'contao.hook', parameters: ['hook', 'method', 'priority'] },
      {
        attribute: `${ATTRIBUTES}AsCallback`,
        tag: 'contao.callback',
        parameters: ['table', 'target', 'method', 'priority'],
      },
    ]),
  ],
};

function requires(files: ProjectFiles, name: string): boolean {
  return readComposer(files).required.includes(name);
}

function listsBundles(files: ProjectFiles): boolean {
  return files.isFile(join(files.root, 'config', 'bundles.php'));
}
