/** Matches '%%' and '%name%'. Scanning from the left is what tells '%a%%b%' from an escaped percent sign. */
const PLACEHOLDER = /%%|%([^%\s]+)%/g;

export function isEnvName(name: string): boolean {
  return name.startsWith('env(') && name.endsWith(')');
}

/** `env(default:fallback:int:PORT)` also reads the parameter `fallback`, and `env(PORT)` for its default. */
export function parametersBehind(name: string): string[] {
  if (!isEnvName(name)) return [name];
  const words = name.slice('env('.length, -1).split(':');
  return [name, `env(${words.at(-1)})`, ...words.filter((_, place) => words[place - 1] === 'default')];
}

/** The name, where the whole text is one placeholder: such a text takes the parameter's type. */
export function solePlaceholder(text: string): string | undefined {
  return /^%([^%\s]+)%$/.exec(text)?.[1];
}

/** The names of a text's placeholders, 'env(…)' ones included. */
export function placeholdersIn(text: string): string[] {
  if (!text.includes('%')) return [];
  return [...text.matchAll(PLACEHOLDER)].flatMap((match) => match[1] ?? []);
}

/** Replaces each placeholder for which `replace` gives a text, and each '%%' by `percent`. */
export function replacePlaceholders(
  text: string,
  replace: (name: string) => string | undefined,
  percent: '%%' | '%' = '%%',
): string {
  if (!text.includes('%')) return text;
  return text.replace(PLACEHOLDER, (whole, name?: string) => (name === undefined ? percent : (replace(name) ?? whole)));
}

/** Turns '%%' into '%'. Strings stay escaped until they leave the compiler, so that they can be resolved again. */
export function unescapePercent(text: string): string {
  return replacePlaceholders(text, () => undefined, '%');
}

/** A text's plain parts, with '%%' as '%', and its placeholders between them. */
export function splitPlaceholders(text: string): (string | { name: string })[] {
  const parts: (string | { name: string })[] = [];
  let start = 0;
  const addPlain = (end: number): void => {
    if (end > start) parts.push(text.slice(start, end).replaceAll('%%', '%'));
  };
  for (const { 0: whole, 1: name, index } of text.matchAll(PLACEHOLDER)) {
    if (name === undefined) continue;
    addPlain(index);
    parts.push({ name });
    start = index + whole.length;
  }
  addPlain(text.length);
  return parts;
}

/**
 * A password such as `p%40ss%21` reads as the parameter "40ss". So an undeclared name counts as one only where it is
 * the whole text, or is dotted as parameters usually are.
 */
export function mayBePartOfLiteral(name: string, text?: string): boolean {
  return text !== `%${name}%` && !isEnvName(name) && !/^[a-z_]\w*(?:\.[\w-]+)+$/i.test(name);
}
