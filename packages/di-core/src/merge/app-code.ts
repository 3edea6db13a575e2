import { join } from 'node:path';
import { readComposer } from '../classes/php/composer.ts';
import type { ProjectFiles } from '../files/project-files.ts';
import { walkFiles } from '../files/walk-files.ts';

/** Questions about the app's PHP code, asked only where the dump seems to have too much. */
export interface AppCode {
  /** 'gone' where the class is in the app's namespace and its file does not exist. */
  stateOf(className: string): 'present' | 'gone' | 'foreign';
  /** Whether the kernel, a compiler pass or an extension may decorate services. */
  decorates(): boolean;
}

const CONTAINER_CODE = /(?:Kernel|Pass|Extension|Bundle)\.php$/;

export function appCodeOf(files: ProjectFiles): AppCode {
  // A catch-all namespace would claim every class, and sources that are not there at all say nothing.
  const namespaces = readComposer(files).autoload.psr4.filter(
    ([prefix, folder]) => prefix !== '' && files.isFolder(folder),
  );
  let decorates: boolean | undefined;
  return {
    stateOf(className) {
      const paths = namespaces.flatMap(([prefix, folder]) =>
        className.startsWith(prefix) ? `${join(folder, ...className.slice(prefix.length).split('\\'))}.php` : [],
      );
      if (paths.length === 0) return 'foreign';
      return paths.some((path) => files.isFile(path)) ? 'present' : 'gone';
    },
    decorates() {
      decorates ??= [...new Set([join(files.root, 'src'), ...namespaces.map(([, folder]) => folder)])]
        .flatMap((folder) =>
          walkFiles(files, folder, { skip: (entry) => !entry.isFolder && !CONTAINER_CODE.test(entry.name) }),
        )
        .some(({ path }) => /setDecoratedService|->decorate\(/.test(files.read(path)?.text ?? ''));
      return decorates;
    },
  };
}
