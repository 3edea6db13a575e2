import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

/** Debian's Symfony, unless SYMFONY_AUTOLOAD names the autoloader of another release and SYMFONY_VERSION that release. */
export const SYMFONY_VERSION = process.env.SYMFONY_VERSION ?? debianVersion();

/** PHP stops at a container on which Symfony never ends, and is then started again for the rest. */
export function verdictsOn(folders: string[]) {
  const verdicts = [];
  while (verdicts.length < folders.length) verdicts.push(...runPhp('verdicts.php', folders.slice(verdicts.length)));
  return verdicts;
}

/** What Symfony's YAML parser makes of each text: `{ data }` or `{ rejected }`. */
export function yamlVerdictsOn(texts: string[]) {
  return runPhp('yaml-verdicts.php', [], JSON.stringify(texts));
}

function runPhp(script: string, parameters: string[], input?: string) {
  const output = execFileSync('php', [join(import.meta.dirname, script), ...parameters], {
    input,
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
  return line.replace(/^\S+\s+(\d+\.\d+\.\d+).*/s, '$1');
}
