import { compileFiles, type Files } from './projects.ts';

export function lockOf(version: string | undefined, php?: string): string {
  return JSON.stringify({ packages: [{ name: 'symfony/dependency-injection', version }], platform: { php } });
}

/** Entries of `services`, from line 2 on, as a whole container on one release of Symfony. */
export function compileOn(version: string | undefined, services: string[], files: Files = {}, strict = true) {
  const yaml = `services:\n${services.map((line) => `  ${line}\n`).join('')}`;
  return compileFiles({ 'composer.lock': lockOf(version), 'config/services.yaml': yaml, ...files }, { strict });
}
