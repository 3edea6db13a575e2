/** A generic type is named with its type arguments: './src/repo.ts#Repo<./src/user.ts#User>'. */
export interface GenericName {
  base: string;
  arguments: string[];
}

/** A type argument that may be anything: `any`, `unknown`, or a type parameter that nothing binds. */
export const ANY_TYPE = '?';

export function baseName(name: string): string {
  const open = name.indexOf('<');
  return open < 0 ? name : name.slice(0, open);
}

export function parseGenericName(name: string): GenericName {
  const base = baseName(name);
  if (base === name) return { base, arguments: [] };
  const parts = [''];
  let depth = 0;
  for (const [piece] of name.slice(base.length + 1, -1).matchAll(/'[^']*'|=>|./gs)) {
    if ('<{[('.includes(piece)) depth++;
    if ('>}])'.includes(piece)) depth--;
    if (piece === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += piece;
  }
  return { base, arguments: parts };
}

export function genericName({ base, arguments: given }: GenericName): string {
  return given.every((argument) => argument === ANY_TYPE) ? base : `${base}<${given.join(',')}>`;
}

export function hasAnyType(name: string): boolean {
  return /[<,|&]\?/.test(name);
}

/** Whether two names may be the same type. No arguments at all stand for any. */
export function mayBeSameType(first: string, second: string): boolean {
  if (first === second || first.startsWith(ANY_TYPE) || second.startsWith(ANY_TYPE)) return true;
  const [a, b] = [parseGenericName(first), parseGenericName(second)];
  if (a.base !== b.base) return false;
  if (a.arguments.length === 0 || b.arguments.length === 0) return true;
  return (
    a.arguments.length === b.arguments.length && a.arguments.every((it, at) => mayBeSameType(it, b.arguments[at] ?? ''))
  );
}
