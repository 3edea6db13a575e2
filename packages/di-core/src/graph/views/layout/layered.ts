import { graphlib, layout } from '@dagrejs/dagre';
import type { Direction } from '../scene.ts';
import { isHorizontal, type LayoutInput, type Placement } from './placement.ts';

const RANK_DIRECTIONS = { right: 'LR', left: 'RL', down: 'TB', up: 'BT' } as const;

export function placeLayered({ nodes, edges }: LayoutInput, direction: Direction): Placement {
  const graph = new graphlib.Graph({ multigraph: true });
  const nodesep = isHorizontal(direction) ? 16 : 28;
  graph.setGraph({ rankdir: RANK_DIRECTIONS[direction], nodesep, ranksep: 44, edgesep: 14 });
  // Dagre keeps its nodes in plain objects, where an id such as "__proto__" would not be safe.
  const keys = new Map(nodes.map(({ id }, at) => [id, `n${at}`]));
  const keyOf = (id: string): string => keys.get(id) ?? '';
  for (const { id, width, height } of nodes) graph.setNode(keyOf(id), { width, height });
  edges.forEach(({ from, to, labelWidth }, at) => {
    graph.setEdge(keyOf(from), keyOf(to), { width: labelWidth, height: labelWidth ? 18 : 0, labelpos: 'c' }, `e${at}`);
  });
  layout(graph);

  return {
    boxes: new Map(
      nodes.map(({ id, width, height }) => {
        const { x = 0, y = 0 } = graph.node(keyOf(id));
        return [id, { x: x - width / 2, y: y - height / 2, width, height }];
      }),
    ),
    routes: new Map(
      edges.map(({ id, from, to }, at) => {
        const { points = [], x, y } = graph.edge(keyOf(from), keyOf(to), `e${at}`);
        return [id, { points, curved: true, labelAt: x === undefined || y === undefined ? undefined : { x, y } }];
      }),
    ),
  };
}
