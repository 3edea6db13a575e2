import { isEnvName } from './placeholders.ts';

/** The processors that Symfony ships. */
export const ENV_PROCESSORS: ReadonlySet<string> = new Set([
  ...['base64', 'bool', 'const', 'csv', 'default', 'defined', 'enum', 'file', 'float', 'int', 'json', 'key', 'not'],
  ...['query_string', 'require', 'resolve', 'shuffle', 'string', 'trim', 'url', 'urlencode'],
]);

/** The words of 'env(int:PORT)', the variable last. `undefined` for the name of a plain parameter. */
export function envWordsOf(name: string): string[] | undefined {
  return isEnvName(name) ? name.slice('env('.length, -1).split(':') : undefined;
}

/** Whether a word is written as environment variables are by custom. */
export function isVariableName(word: string): boolean {
  return /^[A-Z_][A-Z\d_]*$/.test(word);
}
