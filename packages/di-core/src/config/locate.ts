import { dirname, isAbsolute, join, resolve } from 'node:path';
import type { Parameter } from '../model/definition.ts';
import { ParameterResolver } from '../model/parameter-resolver.ts';
import { unescapePercent } from '../model/placeholders.ts';
import type { FileContext } from './context.ts';

/**
 * The absolute form of a path or glob that a config file names. It is `undefined` where it goes through a parameter
 * or an '@Bundle' that is not in the input.
 */
export function locate(context: FileContext, written: string): string | undefined {
  const resolved = written.includes('%')
    ? new ParameterResolver((name) => parameterOf(context, name)).resolve(written)
    : written;
  if (typeof resolved !== 'string') return undefined;
  const path = written.includes('%') ? unescapePercent(resolved) : resolved;
  const [, bundle, rest = ''] = /^@(\w+)\/?(.*)$/.exec(path) ?? [];
  if (bundle === undefined) return isAbsolute(path) ? resolve(path) : search(context, path);
  const folder = context.packages?.folderOf(bundle);
  return folder && join(folder, rest);
}

/** A glob counts from the first folder that has its fixed start. */
function search({ files, path: importer, searchFolders = [] }: FileContext, path: string): string {
  const beside = dirname(importer);
  const start = path.replace(/[^/]*[*?{[].*/s, '');
  const hasStart = (folder: string): boolean => files.exists(resolve(folder, start));
  return join((searchFolders.length > 0 && [beside, ...searchFolders].find(hasStart)) || beside, path);
}

/** The graph has these relative to the project, so that it is the same on every machine. */
function parameterOf({ builder, files }: FileContext, name: string): Parameter | undefined {
  const parameter = builder.parameters.get(name);
  if (typeof parameter?.value !== 'string' || (name !== 'kernel.project_dir' && name !== 'kernel.root_dir'))
    return parameter;
  return { ...parameter, value: resolve(files.root, parameter.value).replaceAll('%', '%%') };
}
