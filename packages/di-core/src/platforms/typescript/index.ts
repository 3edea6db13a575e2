import { join } from 'node:path';
import { TypeScriptReader } from '../../classes/typescript/typescript-reader.ts';
import { packageOf } from '../../files/package-of.ts';
import { applicationFiles, filesNamed } from '../config-files.ts';
import { loadPackages } from '../load-packages.ts';
import type { Platform } from '../platform.ts';
import { appEnvironments, appPackages } from '../symfony/app-packages.ts';
import { setProjectParameters } from '../symfony/kernel-parameters.ts';
import { TYPESCRIPT_DIALECT } from './dialect.ts';
import { mentionCodeConfig } from './mention-code-config.ts';
import { TYPESCRIPT_PASSES } from './passes/index.ts';
import { warnOfViteDecorators } from './vite-decorators.ts';

/** A project on our own container. Its config is laid out as a Symfony app's is. */
export const typescript: Platform = {
  name: 'typescript',
  kind: 'typescript',
  dialect: TYPESCRIPT_DIALECT,
  isApplication: true,
  recognises(files) {
    const has = (name: string): boolean => files.isFile(join(files.root, name));
    if (has('composer.json') || !has('package.json')) return false;
    return has('di.config.ts') || filesNamed(files, join(files.root, 'config'), 'services').length > 0;
  },
  // It names a class by module and export, and none by a namespace.
  recognisesFile: (_path, text) => /\.[cm]?[jt]sx?#[A-Za-z_$]/.test(text) && !/\w\\+[A-Z]/.test(text),
  rootOfFile: packageOf,
  environments: appEnvironments,
  createReader: (files, report) => new TypeScriptReader(files, report),
  passes: TYPESCRIPT_PASSES,
  prepare: setProjectParameters,
  packages: (context) => appPackages(applicationFiles(context), context.settings.environment),
  load(context, packages) {
    loadPackages(context, packages);
    mentionCodeConfig(context);
    warnOfViteDecorators(context);
  },
};
