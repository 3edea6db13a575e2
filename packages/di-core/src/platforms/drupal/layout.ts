import { dirname, join } from 'node:path';
import { readComposer } from '../../classes/php/composer.ts';
import type { ProjectFiles } from '../../files/project-files.ts';

export const CORE_SERVICES = 'core.services.yml';
const DOCROOTS = ['.', 'web', 'docroot', 'html', 'public', 'public_html', 'htdocs', 'www'];

/** The folder of Drupal's core: the root itself, or below it where sites keep it or Composer has put it. */
export function findCore(files: ProjectFiles): string | undefined {
  const hasCore = (folder: string): boolean => files.isFile(join(folder, CORE_SERVICES));
  const usual = [files.root, ...DOCROOTS.map((docroot) => join(files.root, docroot, 'core'))].find(hasCore);
  if (usual || !requiresCore(files)) return usual;
  const installed = readComposer(files).packages.find(({ name }) => name === 'drupal/core')?.folder ?? [];
  const below = files.list(files.root).map(({ path }) => join(path, 'core'));
  return [installed, below].flat().find(hasCore);
}

export function requiresCore(files: ProjectFiles): boolean {
  return readComposer(files).required.some((name) => /^drupal\/core(?:-recommended)?$/.test(name));
}

/** The folder that holds 'modules' and 'sites', also where core is not installed. */
export function findDocroot(files: ProjectFiles): string {
  const core = findCore(files);
  if (core && core !== files.root) return dirname(core);
  const docroots = DOCROOTS.map((docroot) => join(files.root, docroot));
  return docroots.find((folder) => files.isFolder(join(folder, 'sites'))) ?? files.root;
}
