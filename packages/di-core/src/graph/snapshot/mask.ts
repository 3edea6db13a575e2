/** Stands where a snapshot has left text out. */
export const WITHHELD = '(withheld)';

const PLACEHOLDER = /%%|%([^%\s]+)%/g;
const ENV = /^env\((.*)\)$/;
const ABSOLUTE_PATH = /^(?:[a-z]:[\\/]|\/|\\\\|(?:file|phar):)/i;
/** Two segments or more, so that "/>" and "a / b" in a sentence stay. A quoted path may hold spaces. */
const PATH_IN_TEXT =
  /(?<=")(?:[a-z]:[\\/]|\/[^\s/"]+\/|\\\\)[^"]*|(?<![^\s'(=])(?:[a-z]:[\\/]|\/[^\s/]+\/|\\\\|(?:file|phar):\/)[^\s"')]*/gi;

/** Symfony's own, and so no secret. */
const ENV_PROCESSORS = new Set([
  ...['base64', 'bool', 'const', 'csv', 'default', 'defined', 'enum', 'file', 'float', 'int', 'json', 'key', 'not'],
  ...['query_string', 'require', 'resolve', 'shuffle', 'string', 'trim', 'url', 'urlencode'],
]);

export type IsParameter = (name: string) => boolean;

/** Keeps the placeholders of a text that pass `isKept`, and withholds everything around them. */
export function maskAroundPlaceholders(text: string, isParameter: IsParameter, isKept: IsParameter): string {
  let masked = '';
  let end = 0;
  for (const { 0: placeholder, 1: name, index } of text.matchAll(PLACEHOLDER)) {
    if (name === undefined || !isKept(name)) continue;
    masked += `${index > end ? WITHHELD : ''}%${maskParameterName(name, isParameter)}%`;
    end = index + placeholder.length;
  }
  return end < text.length || end === 0 ? masked + WITHHELD : masked;
}

export function isEnvName(name: string): boolean {
  return ENV.test(name);
}

/**
 * In `env(key:password:default:fallback:NAME)`, the word after `key` is a literal. So is the one after `default`
 * where no parameter has that name: people often write the default value itself there.
 */
export function maskParameterName(name: string, isParameter: IsParameter): string {
  const words = ENV.exec(name)?.[1]?.split(':');
  if (!words) return name;
  const isName = (word: string, place: number): boolean => {
    if (place === words.length - 1) return /^[\w.\\-]*$/.test(word);
    if (words[place - 1] === 'default') return word === '' || isParameter(word);
    if (words[place - 1] === 'enum') return /^\w*(?:\\\w+)+$/.test(word);
    return ENV_PROCESSORS.has(word);
  };
  return `env(${words.map((word, place) => (isName(word, place) ? word : WITHHELD)).join(':')})`;
}

/** For a sentence made of names, which may still name a path or a placeholder. */
export function maskSentence(text: string, isParameter: IsParameter): string {
  return text
    .replace(PATH_IN_TEXT, WITHHELD)
    .replace(/env\([^\s()]*\)/g, (name) => maskParameterName(name, isParameter));
}

export function isAbsolutePath(text: string): boolean {
  return ABSOLUTE_PATH.test(text);
}

/** A file on another drive has no relative path. Only its own name is kept. */
export function maskFile(file: string): string {
  return isAbsolutePath(file) ? `${WITHHELD}/${file.split(/[\\/]/).at(-1)}` : file;
}
