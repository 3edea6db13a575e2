import { join } from 'node:path';
import type { Builder } from '../model/builder.ts';
import type { Source } from '../model/origin.ts';
import { placeOf } from './place-of.ts';
import type { ProjectContext } from './platform.ts';

/** Records a part that the project names and whose files are not there. `what` is 'module', 'platform' or the like. */
export function reportNotInstalled(
  builder: Builder,
  what: string,
  subject: string,
  source: Source,
  remedy: string,
): void {
  builder.gaps.push({ kind: 'not-installed', subject, source, remedy });
  builder.report({
    severity: 'warning',
    code: 'incomplete',
    message: `The ${what} "${subject}" is not installed, so its services are missing here.`,
    hint: remedy,
    cause: `${what} not installed`,
    source,
  });
}

/**
 * Records that the Composer package of the platform itself is not there. That is a warning in an application. A plugin
 * is often opened alone, so there it is only a gap.
 */
export function reportMissingPlatform(context: ProjectContext, name: string): void {
  const { builder, files, platform } = context;
  const source = placeOf(files, join(files.root, 'composer.json'), `"${name}`);
  const around = applicationAround(context);
  const remedy = around
    ? `It lies inside an application. Name that with --with, or write "with: ${around}" in di-explorer.yaml.`
    : 'Run "composer install", or name a copy of the platform with --with PATH.';
  if (source && !platform.recognisesPackage?.(files)) reportNotInstalled(builder, 'platform', name, source, remedy);
  else builder.gaps.push({ kind: 'not-installed', subject: name, source, remedy });
}

/** The site or shop that a plugin lies in, as 'web/modules/custom/x' does, relative to the plugin. */
function applicationAround({ files, platform }: ProjectContext): string | undefined {
  if (!platform.recognisesPackage?.(files)) return undefined;
  return ['../../../..', '../../..', '../..'].find((path) =>
    platform.recognises?.(files.quiet(join(files.root, path))),
  );
}
