import { chainFor, isDependency } from '@di-explorer/core/graph';
import type { Lens, LensInput } from '../lenses/lens.ts';
import { subjectOf } from '../state/view.ts';

/** The services that the lens shows, and those that the inspector and a chain list beside their subject. */
export function idsInView(lens: Lens | undefined, input: LensInput): string[] {
  const { index, view, visible } = input;
  const scene = lens?.scene?.(input) ?? lens?.picture?.(input);
  const drawn = scene?.nodes.flatMap(({ service, members }) => members ?? service ?? []);
  const subject = subjectOf(view);
  const chain = lens?.id === 'decoration' && subject !== undefined ? chainFor(index, subject) : undefined;
  const listed = [...(chain?.layers.map(({ service }) => service) ?? []), ...(view.select ? [view.select] : [])];
  const users = listed.flatMap((id) => index.usersOf(index.resolve(id)).map(({ from }) => from));
  const needs = view.select ? index.edgesFrom(view.select).filter(isDependency) : [];
  const shown = [...(drawn ?? lens?.shown?.(input) ?? visible), ...users].filter((id) => visible.has(id));
  const ids = [...shown, ...needs.map(({ to }) => to), view.select, view.focus];
  return [...new Set(ids)].filter((id): id is string => id !== undefined && index.nodes.has(id));
}
