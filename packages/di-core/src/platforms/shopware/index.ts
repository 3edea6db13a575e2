import { join } from 'node:path';
import { packageAt, readComposer } from '../../classes/php/composer.ts';
import type { ProjectFiles } from '../../files/project-files.ts';
import type { Platform } from '../platform.ts';
import { symfony } from '../symfony/index.ts';
import { prepareShop } from './kernel.ts';
import { loadShop } from './load-shop.ts';
import { shopPackages } from './packages.ts';
import { isPlugin } from './plugins.ts';

/** A Symfony app whose kernel adds plugins to its bundles. */
export const shopware: Platform = {
  ...symfony,
  name: 'shopware',
  recognises: isShop,
  recognisesPackage: (files) => isPlugin(packageAt(files, files.root)),
  prepare: prepareShop,
  packages: shopPackages,
  load: loadShop,
};

function isShop(files: ProjectFiles): boolean {
  const own = packageAt(files, files.root);
  if (own?.name === 'shopware/platform') return true;
  const isBuiltOnIt = readComposer(files).required.some((name) => /^shopware\/(?:core|platform)$/.test(name));
  return isBuiltOnIt && (own?.type === 'project' || files.isFile(join(files.root, 'config', 'bundles.php')));
}
