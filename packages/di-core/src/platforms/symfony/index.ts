import { join } from 'node:path';
import type { Package } from '../../config/packages.ts';
import { findDump } from '../../dump/dump-files.ts';
import type { ProjectFiles } from '../../files/project-files.ts';
import { composerType } from '../composer-facts.ts';
import { applicationFiles, filesNamed } from '../config-files.ts';
import type { Platform } from '../platform.ts';
import { appEnvironments, appPackages } from './app-packages.ts';
import { bootKernel } from './boot-kernel.ts';
import { setKernelParameters } from './kernel-parameters.ts';
import { listBundles } from './list-bundles.ts';
import { nestedProjectDir } from './project-dir.ts';

/** An application with a kernel. */
export const symfony: Platform = {
  name: 'symfony',
  kind: 'symfony',
  dialect: {},
  isApplication: true,
  writesDump: true,
  recognises: isApp,
  environments: (files) => appEnvironments(files.quiet(nestedProjectDir(files))),
  prepare(context) {
    context.projectDir ??= nestedProjectDir(context.files);
    setKernelParameters(context);
  },
  packages(context) {
    const bundles = listBundles(context);
    const found = appPackages(applicationFiles(context), context.settings.environment);
    // A bundle that the kernel registers loads its own config.
    const isRegistered = ({ isRoot, folder }: Package): boolean =>
      !isRoot && bundles.some((it) => it.folder === folder);
    return [...bundles, ...found.filter((it) => !isRegistered(it))];
  },
  load: bootKernel,
};

function isApp(files: ProjectFiles): boolean {
  const has = (name: string): boolean => files.isFile(join(files.root, name));
  const hasConfig = (folder: string, stem: string): boolean =>
    filesNamed(files, join(files.root, folder), stem).length > 0;
  // Early apps often left Composer's default type in place.
  const isLibrary = /bundle|library|plugin|module/.test(composerType(files, files.root) ?? '');
  if (isLibrary && !has('app/AppKernel.php') && !findDump(files, 'dev')) return false;
  return (
    (has('composer.json') && has('config/bundles.php')) ||
    hasConfig('config', 'services') ||
    (has('composer.json') && nestedProjectDir(files) !== undefined) ||
    ['config', 'config_dev', 'services'].some((stem) => hasConfig('app/config', stem))
  );
}
