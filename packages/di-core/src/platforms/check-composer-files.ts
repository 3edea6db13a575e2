import { join } from 'node:path';
import { readComposer } from '../classes/php/composer.ts';
import type { ProjectFiles } from '../files/project-files.ts';
import { jsonFaultIn } from '../files/read-json.ts';
import type { Diagnostic } from '../model/diagnostic.ts';

/** Composer's files tell the platform, its version and where classes lie. A broken one would change all that unseen. */
export function checkComposerFiles(files: ProjectFiles): Diagnostic[] {
  const paths = [
    join(files.root, 'composer.json'),
    join(files.root, 'composer.lock'),
    join(readComposer(files).vendorFolder, 'composer', 'installed.json'),
  ];
  return paths.flatMap((path) => {
    const place = jsonFaultIn(files, path);
    if (!place) return [];
    return {
      severity: 'warning',
      code: 'syntax-error',
      message: 'The file is not valid JSON, so what it says of packages, versions and classes is not known.',
      hint: 'Look for a merge conflict, a comment or a comma too many.',
      source: { file: files.nameOf(path), ...place },
    };
  });
}
