import { groupBy } from '../../../model/group-by.ts';
import type { SceneEdge, SceneNode } from '../scene.ts';

/** Up to this many links are all drawn in full. */
const FEW_LINKS = 14;
/** Past this many, even faint links are left for when an end is pointed at. */
const DRAWN_LINKS = 400;
/** With less than this share of the weight of a card's heaviest link, a link never stands out. */
const STRONG_SHARE = 0.25;
/** Among more cards than this, only the heaviest link of each stands out. */
const FEW_CARDS = 10;

/**
 * The links that give cards their layers: the heavy ones that lead down, less each that two or more others already imply.
 * Among cards in a grid, which has no down, they are the heaviest.
 */
function skeletonOf(edges: readonly SceneEdge[], layerOf: (id: string) => number | undefined): SceneEdge[] {
  const span = ({ from, to }: SceneEdge): number => (layerOf(to) ?? Number.NaN) - (layerOf(from) ?? Number.NaN);
  const downward = edges.filter((edge) => span(edge) > 0);
  const heaviest = new Map(downward.toReversed().map((edge) => [edge.from, edge]));
  const heavy =
    heaviest.size > FEW_CARDS
      ? [...heaviest.values()]
      : downward.filter(({ from, weight = 1 }) => weight >= STRONG_SHARE * (heaviest.get(from)?.weight ?? 1));
  const kept: SceneEdge[] = [];
  for (const edge of heavy.sort((a, b) => span(a) - span(b))) {
    const reached = new Set([edge.from]);
    for (const id of reached) for (const { from, to } of kept) if (from === id) reached.add(to);
    if (!reached.has(edge.to)) kept.push(edge);
  }
  const inGrid = edges.filter(({ from, to }) => layerOf(from) === undefined && layerOf(to) === undefined);
  return [...kept, ...inGrid.slice(0, FEW_LINKS)];
}

/**
 * Within each band, or each innermost open group, the skeleton stands out and the other links of cards in layers are
 * faint. Those that remain would be a hairball, so they show when an end is pointed at. `edges` has the heaviest first.
 */
export function withEmphasis(edges: SceneEdge[], nodes: SceneNode[], bandOf: ReadonlyMap<string, string>): SceneEdge[] {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const layerOf = (id: string): number | undefined => byId.get(id)?.layer;
  const outer = new Set(nodes.filter(({ shape }) => shape === 'frame').map(({ frame }) => frame));
  const innermost = edges.filter(({ from, to }) => {
    const frame = byId.get(from)?.frame;
    return frame === byId.get(to)?.frame && !outer.has(frame);
  });
  const inBand = innermost.filter(({ from, to }) => bandOf.get(from) === bandOf.get(to));
  const skeletons = [...groupBy(inBand, ({ from }) => bandOf.get(from)).values()].map((own) =>
    skeletonOf(own, layerOf),
  );
  const strong = new Set(innermost.length <= FEW_LINKS ? innermost : skeletons.flat());
  const faint = new Set(
    innermost.filter(({ from, to }) => (layerOf(from) ?? layerOf(to)) !== undefined).slice(0, DRAWN_LINKS),
  );
  return edges.map((edge) => (strong.has(edge) ? edge : { ...edge, faint: true, onDemand: !faint.has(edge) }));
}
