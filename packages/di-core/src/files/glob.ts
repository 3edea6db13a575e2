import { resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import type { ProjectFiles } from './project-files.ts';
import { walkFiles } from './walk-files.ts';

export interface GlobOptions {
  /** A folder that matches brings all the files below it. */
  recursive?: boolean;
  /** Absolute patterns. A folder that matches is left out whole. */
  exclude?: readonly string[];
}

export interface GlobResult {
  /** The part of the pattern before its first wildcard. */
  folder: string;
  /** The rest of the pattern, with '/'. */
  wildcards: string;
  /** Absolute, in byte order. `inLoadOrder` gives Symfony's. */
  paths: string[];
  /** The files and folders that `exclude` left out. */
  excluded: string[];
}

export function isGlob(pattern: string): boolean {
  return /[*?{[]/.test(pattern);
}

/** The files that an absolute pattern matches: `*`, `?`, `[…]`, `{a,b}` and `**`, as in Symfony. */
export function expandGlob(files: ProjectFiles, pattern: string, options: GlobOptions = {}): GlobResult {
  const { folder, rest } = split(files, pattern);
  const matchers = (options.exclude ?? []).map((exclude) => matcherOf(files, exclude));
  const excluded: string[] = [];
  const isExcluded = (path: string): boolean => matchers.some((matches) => matches(path)) && excluded.push(path) > 0;
  if (rest === '' && files.isFile(folder)) {
    return { folder, wildcards: rest, paths: isExcluded(folder) ? [] : [folder], excluded };
  }

  const matches = rest === '' ? () => true : compileGlob(rest, options.recursive ?? false);
  const maxDepth = options.recursive || rest.includes('**/') ? undefined : rest.split('/').length - 1;
  const found = walkFiles(files, folder, { maxDepth, skip: (entry) => isExcluded(entry.path) });
  return {
    folder,
    wildcards: rest,
    paths: found.filter((file) => matches(file.name)).map((file) => file.path),
    excluded,
  };
}

/** The files and folders that PHP's `glob()` finds for an absolute pattern. To it, `**` is `*`. */
export function globAsPhp(files: ProjectFiles, pattern: string): string[] {
  const { folder, rest } = split(files, pattern);
  if (rest === '') return files.exists(folder) ? [folder] : [];
  const found = walkFiles(files, folder, { maxDepth: rest.split('/').length - 1, withFolders: true });
  const matches = compileGlob(rest.replace(/\*+/g, '*'), false);
  return found.filter(({ name }) => matches(name)).map(({ path }) => path);
}

function matcherOf(files: ProjectFiles, pattern: string): (path: string) => boolean {
  const { folder, rest } = split(files, pattern);
  const prefix = folder.endsWith(sep) ? folder : folder + sep;
  if (rest === '') return (path) => path === folder || path.startsWith(prefix);
  const matches = compileGlob(rest, true);
  return (path) => path.startsWith(prefix) && matches(path.slice(prefix.length).replaceAll(sep, '/'));
}

/** A segment that names an existing folder is literal, so a project may live in a folder such as 'shop [old]'. */
function split(files: ProjectFiles, pattern: string): { folder: string; rest: string } {
  const segments = pattern.replaceAll(sep, '/').replace(/\/+$/, '').split('/');
  const upTo = (end: number): string => resolve(`${segments.slice(0, end).join('/')}/`);
  const first = segments.findIndex((segment, at) => isGlob(segment) && !files.isFolder(upTo(at + 1)));
  if (first < 0) return { folder: upTo(segments.length), rest: '' };
  return { folder: upTo(first), rest: segments.slice(first).join('/') };
}

export function compileGlob(pattern: string, recursive: boolean): (name: string) => boolean {
  // To PHP, '{name}' is 'name', '[!x]' is '[^x]' and a last '**' is '*'. Parentheses and a slash that ends an
  // alternative mean nothing.
  const plain = pattern
    .replace(/\{([^{},]*)\}/g, '$1')
    .replace(/\/(?=[,}])/g, '')
    .replace(/\*{2,}(?!\/)/g, '*')
    .replaceAll('[!', '[^')
    .replace(/[()]/g, '\\$&');
  if (plain === '') return () => false;
  return picomatch(recursive ? [plain, `${plain}/**`] : plain, { noextglob: true, nonegate: true });
}
