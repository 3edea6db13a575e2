import { detach, intern } from '../model/intern.ts';

/** What a name means at one place in a file. Plain data, so that it can be cached. */
export interface NameScope {
  namespace: string;
  /** Lines such as 'use App\Mailer;', as they were written. Few of a file's imports are ever looked up. */
  plainImports: string;
  /** The others: by turns a key such as 'class mailer' and the name that it stands for. An object is many times slower to build. */
  imports: string[];
}

export type ImportKind = 'class' | 'function' | 'const';

export function createScope(namespace = ''): NameScope {
  return { namespace: detach(namespace), plainImports: '', imports: [] };
}

export function addImport(scope: NameScope, kind: ImportKind, name: string, alias = shortName(name)): void {
  scope.imports.push(importKey(kind, alias), intern(withoutRoot(name)));
}

export function shortName(name: string): string {
  return name.slice(name.lastIndexOf('\\') + 1);
}

export function withoutRoot(name: string): string {
  return name.charCodeAt(0) === 92 ? name.slice(1) : name;
}

export function qualify({ namespace }: NameScope, name: string): string {
  return intern(namespace ? `${namespace}\\${name}` : name);
}

export function resolveClassName(scope: NameScope, name: string): string {
  const cut = name.indexOf('\\');
  if (cut === 0) return intern(name.slice(1));
  if (cut < 0) return importOf(scope, 'class', name) ?? qualify(scope, name);
  const head = name.slice(0, cut);
  if (head.toLowerCase() === 'namespace') return qualify(scope, name.slice(cut + 1));
  const imported = importOf(scope, 'class', head);
  return imported ? intern(imported + name.slice(cut)) : qualify(scope, name);
}

/** The names to try in order: a bare function or constant falls back to the global one. */
export function candidateNames(scope: NameScope, kind: 'function' | 'const', name: string): string[] {
  if (name.includes('\\')) return [resolveClassName(scope, name)];
  const imported = importOf(scope, kind, name);
  if (imported) return [imported];
  return scope.namespace ? [`${scope.namespace}\\${name}`, name] : [name];
}

function importOf({ plainImports, imports }: NameScope, kind: ImportKind, alias: string): string | undefined {
  const cut = kind === 'class' ? findShortName(plainImports, alias) : -1;
  if (cut >= 0) return intern(plainImports.slice(plainImports.lastIndexOf(' ', cut) + 1, cut + 1 + alias.length));
  const at = imports.length > 0 ? imports.indexOf(importKey(kind, alias)) : -1;
  return at < 0 ? undefined : imports[at + 1];
}

/** Finds the backslash before a short name. Its case does not count, but is nearly always that of the import. */
function findShortName(imports: string, name: string): number {
  const ending = `\\${name};`;
  const asWritten = imports.indexOf(ending);
  return asWritten >= 0 ? asWritten : imports.toLowerCase().indexOf(ending.toLowerCase());
}

function importKey(kind: ImportKind, alias: string): string {
  return `${kind} ${kind === 'const' ? alias : alias.toLowerCase()}`;
}
