import type { Cycle } from '../../query/cycles.ts';
import type { LensInput } from '../lens.ts';
import type { Scene, SceneEdge } from '../scene.ts';
import { serviceNode } from '../service-node.ts';
import { subjectOf } from '../view.ts';
import { linkEdge } from './link-edge.ts';
import { cyclesOf } from './options.ts';

const WEAKNESS = { constructor: 'could be lazy', setter: 'set later', lazy: 'lazy' };

/** Its name in the URL. A place in the list would name another cycle once this one is fixed. */
export function cycleName({ links }: Cycle): string {
  return links
    .map(({ from }) => from)
    .sort()
    .join(' ');
}

/** The cycles in which some service passes the filters, and the one that is drawn. `isGone`: the URL names another. */
export function cyclesInView({ index, view, visible }: LensInput): { cycles: Cycle[]; shown?: Cycle; isGone: boolean } {
  const all = cyclesOf(index, view.edge);
  const cycles = all.filter(({ links }) => links.some(({ from }) => visible.has(from)));
  const subject = index.resolve(subjectOf(view) ?? '');
  const name = view.extra.get('cycle');
  // Snapshots of the first release name a cycle by its place.
  const chosen = all.find((cycle) => cycleName(cycle) === name) ?? cycles[Number(name) - 1];
  return {
    cycles,
    shown: chosen ?? cycles.find(({ links }) => links.some(({ from }) => from === subject)) ?? cycles[0],
    isGone: name !== undefined && !chosen,
  };
}

export function cycleScene(input: LensInput): Scene | undefined {
  const { shown } = cyclesInView(input);
  if (!shown) return undefined;
  const { links, weakest, timing } = shown;
  const ids = links.map(({ from }) => from);
  return {
    key: `cycle ${ids.join()}`,
    focus: ids.find((id) => id === subjectOf(input.view)) ?? ids[0],
    layout: { kind: 'ring' },
    nodes: ids.map((id) => serviceNode(input.index, id)),
    edges: links.map((link): SceneEdge => {
      const edge = linkEdge(link);
      if (link === weakest)
        return { ...edge, tone: 'accent', label: `${edge.label ?? edge.kind} · ${WEAKNESS[timing]}` };
      return { ...edge, tone: timing === 'constructor' ? 'danger' : undefined };
    }),
  };
}
