import { dirname, isAbsolute, join, resolve } from 'node:path';
import { walkFiles } from '../files/walk-files.ts';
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
  if (bundle === undefined) return isAbsolute(path) ? resolve(path) : join(dirname(context.path), path);
  const folder = bundleFolder(context, bundle);
  return folder && join(folder, rest);
}

/** The graph has these relative to the project, so that it is the same on every machine. */
function parameterOf({ builder, files }: FileContext, name: string): Parameter | undefined {
  const parameter = builder.parameters.get(name);
  if (typeof parameter?.value !== 'string' || (name !== 'kernel.project_dir' && name !== 'kernel.root_dir'))
    return parameter;
  return { ...parameter, value: resolve(files.root, parameter.value).replaceAll('%', '%%') };
}

const bundleClasses = new WeakMap<object, Map<string, string>>();

/** A bundle lives where its class does. Only the project's own bundles are looked for. */
function bundleFolder({ files }: FileContext, name: string): string | undefined {
  let folders = bundleClasses.get(files);
  if (!folders) {
    const found = walkFiles(files, files.root, {
      maxDepth: 6,
      skip: (entry) =>
        entry.isFolder ? ['vendor', 'var', 'node_modules'].includes(entry.name) : !entry.name.endsWith('Bundle.php'),
    });
    folders = new Map(
      found.map(({ path, name }) => [name.slice(name.lastIndexOf('/') + 1, -'.php'.length), dirname(path)]),
    );
    bundleClasses.set(files, folders);
  }
  return folders.get(name);
}
