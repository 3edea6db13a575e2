import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

/** Debian's Symfony, unless SYMFONY_AUTOLOAD names the autoloader of another release and SYMFONY_VERSION that release. */
export const SYMFONY_VERSION = process.env.SYMFONY_VERSION ?? debianVersion();

export function verdictsOn(folders: string[]) {
  const output = execFileSync('php', [join(import.meta.dirname, 'verdicts.php'), ...folders], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

function debianVersion(): string {
  const line = execFileSync('dpkg-query', ['--show', 'php-symfony-dependency-injection'], { encoding: 'utf8' });
  return line.replace(/^\S+\s+(\d+\.\d+).*/s, '$1');
}
