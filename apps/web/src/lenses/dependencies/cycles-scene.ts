import type { Cycle } from '@di-explorer/core/graph';
import type { Scene, SceneEdge } from '../../canvas/scene.ts';
import { subjectOf } from '../../state/view.ts';
import type { LensInput } from '../lens.ts';
import { serviceNode } from '../service-node.ts';
import { linkEdge } from './link-edge.ts';
import { cyclesOf } from './options.ts';

const WEAKNESS = { constructor: 'could be lazy', setter: 'set later', lazy: 'lazy' };

/** The cycles in which some service passes the filters, and the one of them that is drawn. */
export function cyclesInView({ index, view, visible }: LensInput): { cycles: Cycle[]; shown?: Cycle } {
  const cycles = cyclesOf(index, view.edge).filter(({ links }) => links.some(({ from }) => visible.has(from)));
  const subject = index.resolve(subjectOf(view) ?? '');
  const chosen = cycles[Number(view.extra.get('cycle')) - 1];
  return {
    cycles,
    shown: chosen ?? cycles.find(({ links }) => links.some(({ from }) => from === subject)) ?? cycles[0],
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
