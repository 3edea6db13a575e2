import { type GraphIndex, nameAsPasted, similarIds } from '@di-explorer/core/graph';
import { eventKey, findEvent, patchView, type View } from '@di-explorer/core/views';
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

/** What `--select` names: a service, or else an event, which only the Events lens shows. */
export function selection(index: GraphIndex, typed: string | undefined): { select?: string; event?: string } {
  if (typed === undefined) return {};
  const select = findId(index, typed);
  const event = select === undefined ? findEvent(index, typed) : undefined;
  if (select === undefined && !event) throw new UsageError(noSuchId(index, typed));
  return { select, event: event && eventKey(event) };
}

export function withEvent(view: View, event: string | undefined): View {
  return event === undefined ? view : patchView(view, { lens: 'events', extra: { name: event } });
}
