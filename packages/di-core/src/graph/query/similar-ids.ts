import { isInventedId } from '../../model/invented-id.ts';
import { Suggester } from '../../model/suggest.ts';
import type { GraphIndex } from '../graph-index.ts';
import { isInnerId } from './inner-ids.ts';
import { displayId } from './names.ts';

const MAX_SUGGESTIONS = 5;

/** The ids that someone may have meant, the likeliest first. */
export function similarIds(index: GraphIndex, typed: string): string[] {
  // A shell drops the backslashes of a class name that is not quoted.
  const plain = (name: string): string => name.toLowerCase().replace(/[\\/]/g, '');
  const wanted = plain(typed);
  const nodes = index.graph.nodes.filter((node) => node.kind !== 'missing' && !isInventedId(displayId(node)));
  const ids = [...new Set(nodes.map(displayId))].filter((id) => !isInnerId(index, id));
  const shortestFirst = (found: string[]): string[] => found.sort((a, b) => a.length - b.length);
  const likeliest = new Set([
    ...ids.filter((id) => plain(id) === wanted),
    ...[new Suggester(ids).closest(typed) ?? []].flat(),
    ...shortestFirst(ids.filter((id) => plain(id).includes(wanted))),
    ...shortestFirst(nodes.filter((node) => plain(node.class ?? '').endsWith(wanted)).map(displayId)),
  ]);
  return [...likeliest].slice(0, MAX_SUGGESTIONS);
}
