import { ENV_PROCESSORS, envWordsOf, isVariableName } from '../../model/env-placeholder.ts';

/** Stands where a snapshot has left text out. */
export const WITHHELD = '(withheld)';

const PLACEHOLDER = /%%|%([^%\s]+)%/g;
const ABSOLUTE_PATH = /^(?:[a-z]:[\\/]|\/|\\\\|(?:file|phar):)/i;
/** Two segments or more, so that "/>" and "a / b" in a sentence stay. A quoted path may hold spaces. */
const PATH_IN_TEXT =
  /(?<=")(?:[a-z]:[\\/]|\/[^\s/"]+\/|\\\\|\.\.\/)[^"]*|(?<![^\s'(=])(?:[a-z]:[\\/]|\/[^\s/]+\/|\\\\|\.\.\/|(?:file|phar):\/)[^\s"')]*/gi;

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

/**
 * In `env(key:password:default:fallback:NAME)`, the word after `key` is a literal. So is the one after `default`
 * where no parameter has that name: people often write the default value itself there.
 */
export function maskParameterName(name: string, isParameter: IsParameter): string {
  const words = envWordsOf(name);
  if (!words) return name;
  const prefixes = words.slice(0, -1);
  const variable = words.at(-1) ?? '';
  const isName = (word: string, place: number): boolean => {
    if (words[place - 1] === 'default') return word === '' || isParameter(word);
    if (words[place - 1] === 'enum') return /^\w*(?:\\\w+)+$/.test(word);
    return ENV_PROCESSORS.has(word);
  };
  const literals = prefixes.filter((word, place) => !isName(word, place));
  // In `env(NAME:secret)` the name came too early, and the last word is a value.
  const isVariable =
    literals.length === 0 ? /^\w*$/.test(variable) : isVariableName(variable) && !literals.some(isVariableName);
  const masked = prefixes.map((word, place) => (isName(word, place) ? word : WITHHELD));
  return `env(${[...masked, isVariable ? variable : WITHHELD].join(':')})`;
}

/** For a sentence made of names, which may still name a path or a placeholder. */
export function maskSentence(text: string, isParameter: IsParameter): string {
  return text
    .replace(PATH_IN_TEXT, WITHHELD)
    .replace(/env\([^\s"%]*\)/g, (name) => maskParameterName(name, isParameter));
}

/** The way to a file outside the project tells of its owner's machine. Only its name, or its package, is kept. */
export function maskFile(file: string): string {
  if (!ABSOLUTE_PATH.test(file) && !file.startsWith('../')) return file;
  const inPackage = /.*[\\/]((?:vendor|node_modules)[\\/].*)/.exec(file)?.[1];
  return `${WITHHELD}/${inPackage ?? file.split(/[\\/]/).at(-1)}`;
}
