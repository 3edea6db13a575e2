import { isInventedId } from '../../../model/invented-id.ts';
import { declaredName } from '../../explain/names.ts';
import type { GraphIndex } from '../../graph-index.ts';
import { splitName } from '../../query/names.ts';
import { layerLabel } from '../decoration/layer-names.ts';
import { hiddenByFilters } from '../filtered.ts';
import { knownSubject, type Lens, type LensInput } from '../lens.ts';
import type { Scene, SceneEdge, SceneNode } from '../scene.ts';
import { serviceNode } from '../service-node.ts';
import { edgesAmong } from './board-edges.ts';
import type { Pins } from './cells.ts';
import { MAX_PINS, pinsOf, pinsPatch } from './pins.ts';
import { follows } from './relations.ts';
import { suggestionFor, tellingId } from './suggestion.ts';

/** With more dependencies than this, all but those that hold the cards together are faint, and not only lazy ones. */
const CLEAR_LINKS = 14;
/** About the characters that a card's first line holds. */
const LABEL_ROOM = 22;

/** The service that the Board starts from while nothing is pinned. */
export function suggestedId(input: LensInput): string | undefined {
  return input.view.pin.length > 0 ? undefined : (knownSubject(input) ?? tellingId(input.index));
}

/** The cards of the Board, whether the filters hide them or not. */
export function shownPins(input: LensInput): Pins {
  const suggested = suggestedId(input);
  return suggested === undefined ? pinsOf(input.index, input.view) : suggestionFor(input.index, suggested);
}

function cardOf(index: GraphIndex, id: string): SceneNode {
  const card = serviceNode(index, id);
  const chains = index.chainsThrough(id);
  const priority = chains.flatMap(({ layers }) => layers).find(({ service }) => service === id)?.priority;
  const badge = priority?.toString();
  if (card.label.length <= LABEL_ROOM || isInventedId(id)) return { ...card, badge };
  // Cards are of one width, and a name that is cut within a word reads badly.
  const name = declaredName(index, id);
  return { ...card, badge, label: chains[0] && badge ? layerLabel(name, chains[0].id) : splitName(name).short };
}

/** Keeps in full the shortest dependencies that join the cards into trees, and any bypass. */
function withFaintLinks(edges: SceneEdge[], pins: Pins): SceneEdge[] {
  const isPlain = ({ kind, tone }: SceneEdge): boolean => kind === 'dependency' && !tone;
  const isCrowded = edges.filter(isPlain).length > CLEAR_LINKS;
  function length({ from, to }: SceneEdge): number {
    const [a, b] = [pins.get(from), pins.get(to)];
    return a && b ? 8 * Math.abs(b.column - a.column - 1) + Math.abs(b.row - a.row) : 0;
  }
  const joinedTo = new Map<string, string>();
  function treeOf(id: string): string {
    let root = id;
    for (let next = joinedTo.get(root); next !== undefined; next = joinedTo.get(root)) root = next;
    return root;
  }
  const ordered = [
    ...edges.filter((edge) => !isPlain(edge)),
    ...edges.filter(isPlain).sort((a, b) => length(a) - length(b)),
  ];
  const spare = new Set<SceneEdge>();
  for (const edge of ordered) {
    const [from, to] = [treeOf(edge.from), treeOf(edge.to)];
    if (from !== to) joinedTo.set(from, to);
    else if (isPlain(edge) && (isCrowded || edge.dashed)) spare.add(edge);
  }
  return edges.map((edge) => (spare.has(edge) ? { ...edge, faint: true } : edge));
}

/** `pins` is given while cards are being dragged. */
export function boardScene(input: LensInput, pins = shownPins(input)): Scene | undefined {
  const { index, view, visible } = input;
  const known = new Map([...pins].filter(([id]) => index.nodes.has(id)));
  const shown = new Set([...known.keys()].filter((id) => visible.has(id)));
  if (shown.size === 0) return undefined;
  return {
    key: 'board',
    focus: suggestedId(input),
    layout: { kind: 'board' },
    closerLook: { lens: 'dependencies' },
    nodes: [...shown].map((id) => ({ ...cardOf(index, id), cell: pins.get(id) })),
    edges: withFaintLinks(
      edgesAmong(index, shown, (kind) => follows(view, kind)),
      pins,
    ),
    hidden: [
      hiddenByFilters(known.size - shown.size),
      {
        count: pins.size - known.size,
        reason: 'not in this container',
        action: pinsPatch(known),
        actionTitle: 'Unpin them',
      },
      { count: Math.max(0, view.pin.length - MAX_PINS), reason: `past the limit of ${MAX_PINS}` },
    ],
  };
}

export const board: Lens = {
  scene: (input) => boardScene(input),
  heading(input) {
    const suggested = suggestedId(input);
    return suggested === undefined ? 'Board' : `Board around ${splitName(declaredName(input.index, suggested)).short}`;
  },
};
