import type { ConfigFile } from '../config/packages.ts';
import type { ProjectFiles } from '../files/project-files.ts';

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
