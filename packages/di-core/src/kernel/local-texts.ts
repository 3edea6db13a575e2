import { posix } from 'node:path';
import { type RewritePaths, relativeTo } from '../dump/machine-paths.ts';
import type { Source } from '../model/origin.ts';
import type { KernelAnswer } from './report.ts';

/** Turns what the probe's PHP says into what the graph may hold. */
export interface LocalTexts {
  /** Makes paths relative to the project, and puts its placeholder in the place of each value from `.env`. */
  text: RewritePaths;
  /** `undefined` for a file outside the project. */
  place(file: string | null, line: number | null): Source | undefined;
}

/** A shorter value stands in too many texts by chance. */
const DISTINCT_LENGTH = 8;
const SECRET_NAME = /SECRET|PASS|KEY|TOKEN|SALT|CREDENTIAL/i;
const NOT_PRIVATE = /^(?:APP_ENV|APP_DEBUG|APP_\w+_DIR)$/;
const COMMONPLACE = /^(?:localhost|127\.0\.0\.1|true|false|null|\d)?$/;

export function localTexts({ root = '', dotenv }: KernelAnswer, folders: Record<string, string> = {}): LocalTexts {
  const rewritePaths = relativeTo(root);
  const standIns = Object.entries(folders).sort(([a], [b]) => b.length - a.length);
  const hideDotenv = dotenvHider(dotenv);
  const prefix = `${root.replaceAll('\\', '/').replace(/\/$/, '')}/`;
  return {
    text: (written) =>
      rewritePaths(
        standIns.reduce((text, [temporary, usual]) => text.replaceAll(temporary, () => usual), hideDotenv(written)),
      ),
    place(file, line) {
      const path = file?.replaceAll('\\', '/');
      return root && path?.startsWith(prefix)
        ? { file: posix.normalize(path.slice(prefix.length)), line: line ?? 1 }
        : undefined;
    },
  };
}

/** A bundle or PHP config may read a variable while the container is built, and so copy its value into it. */
function dotenvHider(dotenv: Record<string, string>): (text: string) => string {
  const names = new Map<string, string>();
  for (const [name, value] of Object.entries(dotenv)) {
    if (NOT_PRIVATE.test(name) || COMMONPLACE.test(value)) continue;
    if (value.length >= DISTINCT_LENGTH || SECRET_NAME.test(name)) names.set(value, name);
    const password = /^[\w+.-]+:\/\/[^:/@]*:([^@]+)@/.exec(value)?.[1];
    if (password !== undefined) names.set(password, `key:pass:url:${name}`);
  }
  // Symfony doubles the percent signs of a value that it copies.
  for (const [value, name] of [...names]) names.set(value.replaceAll('%', '%%'), name);
  const distinct = [...names.keys()]
    .filter(({ length }) => length >= DISTINCT_LENGTH)
    .sort((a, b) => b.length - a.length);
  const anywhere = new RegExp(distinct.map((value) => value.replace(/[^\w]/g, '\\$&')).join('|') || '(?!)', 'g');
  const placeholder = (value: string): string => `%env(${names.get(value)})%`;
  return (text) => (names.has(text) ? placeholder(text) : text.replace(anywhere, placeholder));
}
