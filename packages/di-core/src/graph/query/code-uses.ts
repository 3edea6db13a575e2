import { aliasesOf } from '../explain/aliases.ts';
import type { GraphIndex } from '../graph-index.ts';
import type { CodeFacts, CodeUse } from '../types.ts';

/** Where code fetches a service by this id or by an alias of it, the project's own code first. */
export function codeUsesOf(index: GraphIndex, code: Pick<CodeFacts, 'uses'> | undefined, id: string): CodeUse[] {
  const names = new Set([id, ...aliasesOf(index, id).map((alias) => alias.id)]);
  return ownFirst(code?.uses.filter(({ kind, name }) => kind === 'service' && names.has(name)) ?? []);
}

/** Where code, or config that declares no service, reads one of these parameters. */
export function codeUsesOfParameters(code: CodeFacts | undefined, names: ReadonlySet<string>): CodeUse[] {
  return ownFirst(code?.uses.filter(({ kind, name }) => kind === 'parameter' && names.has(name)) ?? []);
}

/** The class and the function that a use stands in, or else its file. */
export function codeUserName({ class: className, function: method, source }: CodeUse): string {
  const owner = className?.slice(className.lastIndexOf('\\') + 1);
  if (method === undefined) return owner ?? source.file.slice(source.file.lastIndexOf('/') + 1);
  return `${owner === undefined ? '' : `${owner}::`}${method}()`;
}

function ownFirst(uses: CodeUse[]): CodeUse[] {
  return uses.sort((a, b) => Number(a.provider === 'vendor') - Number(b.provider === 'vendor'));
}
