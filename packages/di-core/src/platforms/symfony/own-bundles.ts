import { join } from 'node:path';
import { readComposer } from '../../classes/php/composer.ts';
import type { ProjectFiles } from '../../files/project-files.ts';

const REGISTERED = /^\s*\\?([\w\\]+)::class\s*=>\s*\[([^\]]*)\]/gm;
const IMPORTED = /^use\s+\\?([\w\\]*\\(\w+));/gm;

/** The class files of the bundles that `config/bundles.php` enables and that the app's own autoload map leads to. */
export function ownBundleFiles(files: ProjectFiles, environment: string): string[] {
  const path = join(files.root, 'config', 'bundles.php');
  const text = (files.isFile(path) && files.read(path)?.text) || '';
  const imported = new Map([...text.matchAll(IMPORTED)].map(([, name, short]) => [short, name]));
  const { psr4 } = readComposer(files).autoload;
  return [...text.matchAll(REGISTERED)].flatMap(([, written = '', environments = '']) => {
    const flags = new Map(
      [...environments.matchAll(/['"]([\w-]+)['"]\s*=>\s*(\w+)/g)].map(([, name, flag]) => [name, flag]),
    );
    if ((flags.get(environment) ?? flags.get('all')) !== 'true') return [];
    const className = imported.get(written) ?? written;
    return psr4
      .filter(([prefix]) => className.startsWith(prefix))
      .map(([prefix, folder]) => `${join(folder, ...className.slice(prefix.length).split('\\'))}.php`)
      .filter((file) => files.isFile(file));
  });
}
