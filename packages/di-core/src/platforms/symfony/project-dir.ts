import { dirname, join } from 'node:path';
import { readComposer } from '../../classes/php/composer.ts';
import { isWithin } from '../../files/is-within.ts';
import type { ProjectFiles } from '../../files/project-files.ts';

/**
 * The kernel's folder, where that lies below Composer's, as in an older application that is moving to Symfony: one of
 * the project's namespaces has a Kernel.php, and a 'config/bundles.php' beside it.
 */
export function nestedProjectDir(files: ProjectFiles): string | undefined {
  if (files.isFile(join(files.root, 'config', 'bundles.php'))) return undefined;
  const sources = readComposer(files)
    .autoload.psr4.map(([, folder]) => folder)
    .filter(
      (folder) =>
        isWithin(files.root, dirname(folder)) &&
        !/(?:^|\/)(?:tests?|docs?|fixtures?)(?:\/|$)/i.test(files.nameOf(folder)),
    );
  const isApp = (folder: string): boolean =>
    files.isFile(join(folder, 'Kernel.php')) && files.isFile(join(dirname(folder), 'config', 'bundles.php'));
  return sources.filter(isApp).map((folder) => dirname(folder))[0];
}
