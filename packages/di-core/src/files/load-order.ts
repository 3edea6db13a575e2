import { sep } from 'node:path';
import { isBefore, type SymfonyVersion } from '../model/version.ts';
import { compileGlob, type GlobResult } from './glob.ts';
import { compareBytes, compareNaturally } from './natural-order.ts';

/**
 * A glob's files in the order that Symfony loads them, which decides ties and what overrides what. It sorts the files and
 * folders that the pattern matches, and then the files inside each folder: 'Pay/Card.php' comes before 'Pay.php'.
 */
export function inLoadOrder({ folder, wildcards, paths }: GlobResult, version: SymfonyVersion | undefined): string[] {
  const deepWildcard = wildcards.split('/').slice(0, -1).indexOf('**');
  if (deepWildcard >= 0 && isBefore(version, 6, 3)) return paths;
  const compare = isBefore(version, 4, 4) ? compareBytes : compareNaturally;
  // With no wildcard, each file counts by its own name.
  if (wildcards === '' && sep === '/') return paths.toSorted(compare);
  const matches = compileGlob(wildcards, false);
  const files = paths.map((path) => {
    const segments = path.slice(folder.length + 1).split(sep);
    const upTo = (last: number): string => segments.slice(0, last + 1).join('/');
    const last = deepWildcard >= 0 ? deepWildcard : segments.findIndex((_, at) => matches(upTo(at)));
    return { path, name: segments.join('/'), match: upTo(last) };
  });
  return files.sort((a, b) => compare(a.match, b.match) || compare(a.name, b.name)).map(({ path }) => path);
}

/** The order in which Symfony loads an imported folder: by bytes, with each inner folder at the place of its name. */
export function inListingOrder(paths: readonly string[]): string[] {
  return paths.toSorted((a, b) => compareBytes(a.replaceAll(sep, '\0'), b.replaceAll(sep, '\0')));
}
