import { graphlib, layout } from '@dagrejs/dagre';
import type { SceneEdge } from '../views/scene.ts';
import { nodeNamer } from './marks.ts';
import type { Box, Picture, PictureNode, PlacedEdge, PlacedPicture, Point } from './picture.ts';
import { edgeLabelWidth } from './svg-edge.ts';

export type SizedNode = PictureNode & Pick<Box, 'width' | 'height'>;
export type Placed = Pick<PlacedPicture, 'nodes' | 'edges'>;
type Direction = Picture['direction'];

const RANK_DIRECTIONS = { right: 'LR', left: 'RL', down: 'TB', up: 'BT' } as const;
const NODE_GAP = 14;

export function placeWithDagre(nodes: SizedNode[], edges: SceneEdge[], direction: Direction): Placed {
  const graph = new graphlib.Graph({ multigraph: true });
  const ranksep = direction === 'down' ? 30 : 64;
  graph.setGraph({ rankdir: RANK_DIRECTIONS[direction], nodesep: NODE_GAP, ranksep, edgesep: 10 });
  // Dagre keeps its nodes in plain objects, where an id such as "__proto__" would not be safe.
  const keyOf = nodeNamer();
  for (const { id, width, height } of nodes) graph.setNode(keyOf(id), { width, height });
  for (const [place, { from, to, label, kind }] of edges.entries()) {
    const room = label === undefined ? {} : { width: edgeLabelWidth(label), height: 16, labelpos: 'c' };
    graph.setEdge(keyOf(from), keyOf(to), { ...room, weight: kind === 'decorates' ? 10 : 1 }, `e${place}`);
  }
  layout(graph);

  const centred = nodes.map((node) => {
    const { x = 0, y = 0 } = graph.node(keyOf(node.id));
    return { ...node, x, y };
  });
  // The cards of a column are as wide as its widest, so that no edge passes behind one.
  const widths = new Map<number, number>();
  for (const { x, width } of centred) widths.set(x, Math.max(widths.get(x) ?? 0, width));
  const placed = centred.map((node) => {
    const width = direction === 'down' ? node.width : (widths.get(node.x) ?? 0);
    return { ...node, width, x: node.x - width / 2, y: node.y - node.height / 2 };
  });
  const route = router(placed, direction);
  return {
    nodes: placed,
    edges: edges.map((edge, place) => {
      const { points = [], x = 0, y = 0 } = graph.edge(keyOf(edge.from), keyOf(edge.to), `e${place}`);
      return { ...route(edge, points.slice(1, -1)), labelAt: { x, y } };
    }),
  };
}

/** For large graphs: ranks by the longest path, in linear time, with no care for crossings. */
export function placeInRanks(nodes: SizedNode[], edges: SceneEdge[], direction: Direction): Placed {
  const rankOf = ranksOf(nodes, edges);
  const ranks: SizedNode[][] = [];
  for (const node of nodes) {
    const rank = rankOf.get(node.id) ?? 0;
    ranks[rank] ??= [];
    ranks[rank].push(node);
  }
  const [along, across] = direction === 'down' ? (['height', 'width'] as const) : (['width', 'height'] as const);
  let start = 0;
  const placed = (direction === 'left' ? ranks.toReversed() : ranks).flatMap((rank = []) => {
    let offset = -rank.reduce((sum, node) => sum + node[across] + NODE_GAP, 0) / 2;
    const boxes = rank.map((node) => {
      const corner = direction === 'down' ? { x: offset, y: start } : { x: start, y: offset };
      offset += node[across] + NODE_GAP;
      return { ...node, ...corner };
    });
    start += rank.reduce((most, node) => Math.max(most, node[along]), 0) + (direction === 'down' ? 60 : 160);
    return boxes;
  });
  const route = router(placed, direction);
  return { nodes: placed, edges: edges.map((edge) => ({ ...route(edge, []), label: undefined })) };
}

/** A node that waits for a member of a cycle is taken as it comes. */
function ranksOf(nodes: SizedNode[], edges: SceneEdge[]): Map<string, number> {
  const links = new Map(nodes.map(({ id }) => [id, { targets: [] as string[], waiting: 0, rank: 0 }]));
  for (const { from, to } of edges) {
    links.get(from)?.targets.push(to);
    const target = links.get(to);
    if (target) target.waiting++;
  }
  const ranks = new Map<string, number>();
  for (const [first] of [...links].sort(([, a], [, b]) => a.waiting - b.waiting)) {
    const ready = [first];
    for (const id of ready) {
      const own = links.get(id);
      if (!own || ranks.has(id)) continue;
      ranks.set(id, own.rank);
      for (const next of own.targets) {
        const target = links.get(next);
        if (!target) continue;
        target.rank = Math.max(target.rank, own.rank + 1);
        if (--target.waiting === 0) ready.push(next);
      }
    }
  }
  return ranks;
}

/** Edges leave and arrive at the middle of a side, at a right angle to it. */
function router(nodes: Placed['nodes'], direction: Direction): (edge: SceneEdge, via: Point[]) => PlacedEdge {
  const boxes = new Map(nodes.map((node) => [node.id, node]));
  const [axis, length] = direction === 'down' ? (['y', 'height'] as const) : (['x', 'width'] as const);
  const centreOf = (id: string): Point => {
    const { x = 0, y = 0, width = 0, height = 0 } = boxes.get(id) ?? {};
    return { x: x + width / 2, y: y + height / 2 };
  };
  const port = (id: string, next: Point): [Point, Point] => {
    const centre = centreOf(id);
    const sign = Math.sign(next[axis] - centre[axis]) || 1;
    const side = centre[axis] + (sign * (boxes.get(id)?.[length] ?? 0)) / 2;
    const stub = Math.max(12, Math.min(40, Math.abs(next[axis] - side) / 2));
    return [
      { ...centre, [axis]: side },
      { ...centre, [axis]: side + sign * stub },
    ];
  };
  return (edge, via) => {
    const [start, end] = [
      port(edge.from, via[0] ?? centreOf(edge.to)),
      port(edge.to, via.at(-1) ?? centreOf(edge.from)),
    ];
    return { ...edge, points: [...start, ...via, ...end.reverse()], curved: true, labelAt: start[1] };
  };
}
