import { readComposer } from '../../classes/php/composer.ts';
import { walkFiles } from '../../files/walk-files.ts';
import type { FinishedContainer } from './rule.ts';

const NOT_SHIPPED = /^(?:tests?|fixtures?|vendor|node_modules|var|Resources)$/i;

export interface OwnFile {
  path: string;
  /** The class that its path stands for. */
  className: string;
}

/** The files under the project's own PSR-4 namespaces, tests aside. */
export function ownPhpFiles({ files, packages, isOwn }: FinishedContainer): OwnFile[] {
  return readComposer(files).autoload.psr4.flatMap(([prefix, folder]) => {
    if (packages?.switchedOff.has(folder)) return [];
    const name = files.nameOf(folder);
    if (name.split('/').some((part) => NOT_SHIPPED.test(part)) || !isOwn({ file: `${name}/`, line: 1 })) return [];
    const found = walkFiles(files, folder, {
      skip: (entry) => (entry.isFolder ? NOT_SHIPPED.test(entry.name) : !entry.name.endsWith('.php')),
    });
    return found.map(({ path, name: below }) => ({
      path,
      className: prefix + below.slice(0, -'.php'.length).replaceAll('/', '\\'),
    }));
  });
}
