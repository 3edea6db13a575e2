import { basename, join } from 'node:path';
import type { ProjectFiles } from '../files/project-files.ts';
import type { ConfigFile } from './config-files.ts';

const WHEN = /\bwhen@([\w-]+)|<(?:\w+:)?when\s+env=["']([\w-]+)|\[parameters@([\w-]+)\]/g;
/** `#[When('x')]`, a 'when@x' key, and a comparison with `$container->env()` or `$env`. */
const WHEN_IN_PHP =
  /(?:#\[When(?:Not)?\((?:env: *)?|(?:->env\(\)|\$env) *[!=]==? *)['"]([\w-]+)['"]|['"]([\w-]+)['"] *[!=]==? *\$\w+->env\(\)|['"]when@([\w-]+)/g;
const USUAL = ['dev', 'prod', 'test'];

/** 'dev', and every environment that the config files mention. */
export function environmentsIn(
  files: ProjectFiles,
  config: readonly ConfigFile[],
  also: readonly string[] = [],
): string[] {
  const mentioned = config.flatMap(({ path }) =>
    [...(files.read(path)?.text ?? '').matchAll(path.endsWith('.php') ? WHEN_IN_PHP : WHEN)].map(
      (match) => match[1] ?? match[2] ?? match[3] ?? 'dev',
    ),
  );
  const found = new Set(['dev', ...also, ...mentioned]);
  return [...USUAL.filter((name) => found.has(name)), ...[...found].filter((name) => !USUAL.includes(name)).sort()];
}

/** An app always has 'prod', and others wherever a file or folder is named after one. */
export function appEnvironments(files: ProjectFiles, config: readonly ConfigFile[]): string[] {
  const folder = join(files.root, 'config');
  const byFolder = files.list(join(folder, 'packages')).filter((entry) => entry.isFolder);
  const byFile = [...files.list(folder), ...files.list(join(files.root, 'app', 'config'))].flatMap(
    ({ path }) => /^(?:services|config)_([\w-]+)\./.exec(basename(path))?.[1] ?? [],
  );
  return environmentsIn(files, config, ['prod', ...byFolder.map((entry) => entry.name), ...byFile]);
}
