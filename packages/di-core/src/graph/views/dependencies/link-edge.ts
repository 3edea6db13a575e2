import type { Link } from '../../query/links.ts';
import type { Edge } from '../../types.ts';
import type { SceneEdge } from '../scene.ts';

/** The characters that an edge has room for. A longer call keeps its method, and gives up its argument. */
const ROOM = 16;

function nameOf({ via, tag, kind }: Edge): string {
  if (kind === 'factory' || kind === 'configurator') return kind;
  return via ?? tag ?? kind;
}

/** The argument, call or property that made a link: "$mailer", or "$mailer +1" where there are two. */
export function linkLabel({ edges }: Link): string {
  const [first, ...others] = new Set(edges.map(nameOf));
  return others.length > 0 ? `${first} +${others.length}` : (first ?? '');
}

export function linkEdge(link: Link): SceneEdge {
  const { from, to, edges } = link;
  const kind = edges.find((edge) => edge.kind !== 'decorates')?.kind ?? 'decorates';
  if (kind === 'alias' || kind === 'parent' || kind === 'decorates') return { from, to, kind };
  const dashed = edges.every(({ lazy, optional }) => lazy || optional);
  const label = linkLabel(link);
  return { from, to, kind: 'dependency', label: label.length > ROOM ? label.replace(/\(.+\)/, '()') : label, dashed };
}
