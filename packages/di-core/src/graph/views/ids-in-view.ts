import { isDependency } from '../edge-kinds.ts';
import { unfolded } from './fold.ts';
import type { LensInput } from './lens.ts';
import { LENSES, lensNameOf } from './lenses.ts';

/** The services that a view shows or has folded, and those that the inspector lists beside the selected one. */
export function idsInView(input: LensInput): string[] {
  const { index, view, visible } = input;
  const scene = LENSES[lensNameOf(index, view)].scene({ ...input, view: unfolded(view) });
  const drawn = scene?.nodes.flatMap(({ service, members }) => [service ?? [], members ?? []].flat()) ?? [];
  const { select = '' } = view;
  const users = index.usersOf(index.resolve(select)).map(({ from }) => from);
  const needs = index.edgesFrom(select).filter(isDependency);
  const ids = [...drawn, ...users.filter((id) => visible.has(id)), ...needs.map(({ to }) => to), select, view.focus];
  return [...new Set(ids)].filter((id): id is string => id !== undefined && index.nodes.has(id));
}
