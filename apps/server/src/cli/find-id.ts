import { type GraphIndex, nameAsPasted, similarIds } from '@di-explorer/core/graph';
import { UsageError } from './exit.ts';

/** The id that was typed, where the graph has it. It may be spelled as in code. */
export function findId(index: GraphIndex, typed: string): string | undefined {
  return [typed, nameAsPasted(typed)].find((id) => index.nodes.has(id));
}

export function noSuchId(index: GraphIndex, typed: string): string {
  const similar = similarIds(index, typed).map((id) => `"${id}"`);
  const list = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(similar);
  return `No service or alias has the id "${typed}".${list && ` Did you mean ${list}?`}`;
}

/** For `--select`. */
export function selectedId(index: GraphIndex, typed: string | undefined): string | undefined {
  if (typed === undefined) return undefined;
  const id = findId(index, typed);
  if (id === undefined) throw new UsageError(noSuchId(index, typed));
  return id;
}
