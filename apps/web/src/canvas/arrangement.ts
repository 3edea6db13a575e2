import {
  boundsOf,
  type Drawing,
  keepPlaces,
  type LayoutInput,
  measure,
  type Placement,
  type Point,
  place,
  routeEdges,
  type Scene,
  type SizedEdge,
  type SizedNode,
} from '@di-explorer/core/views';
import { PAGE_RULER } from './page-ruler.ts';
import { LEGIBLE_ZOOM } from './viewport.ts';

/** Turns scenes into drawings, and remembers where each node has been, also while a filter hides it. */
export class Arrangement {
  readonly #onDrawing: (drawing: Drawing) => void;
  #known: Placement = { boxes: new Map() };
  #shown?: { scene: Scene; nodes: SizedNode[]; edges: SizedEdge[] };

  constructor(onDrawing: (drawing: Drawing) => void) {
    this.#onDrawing = onDrawing;
  }

  show(scene: Scene, width: number, { afresh = false } = {}): void {
    const { nodes, edges } = measure(scene, PAGE_RULER);
    const input = { nodes, edges, width, maxWidth: width / LEGIBLE_ZOOM };
    const fresh = place(scene.layout, input);
    const kept = afresh ? undefined : this.#keep(scene, input, fresh);
    this.#known = kept ? { ...kept, boxes: new Map([...this.#known.boxes, ...kept.boxes]) } : fresh;
    this.#shown = { scene, nodes, edges };
    this.#draw();
  }

  move(id: string, centre: Point): void {
    const box = this.#known.boxes.get(id);
    if (!box) return;
    this.#known.boxes.set(id, { ...box, x: centre.x - box.width / 2, y: centre.y - box.height / 2 });
    this.#draw();
  }

  #keep({ key, arrangement, layout }: Scene, input: LayoutInput, fresh: Placement): Placement | undefined {
    const last = this.#shown?.scene;
    if (last?.key !== key || last.arrangement !== arrangement) return undefined;
    const isKnown = input.nodes.every(({ id }) => this.#known.boxes.has(id));
    if (layout.kind === 'packed') return isKnown ? this.#known : undefined;
    // In any layout but trees the place is the meaning, so a node whose turn changes must move.
    if (layout.kind !== 'tree') return undefined;
    // Trees and their narrow forms, which bring their own routes, share no places.
    if (Boolean(fresh.routes) !== Boolean(this.#known.routes) || (fresh.routes && !isKnown)) return undefined;
    return keepPlaces(
      { ...input, edges: input.edges.filter(({ faint }) => !faint) },
      this.#known,
      fresh,
      layout.direction,
    );
  }

  #draw(): void {
    if (!this.#shown) return;
    const { scene } = this.#shown;
    const nodes = this.#shown.nodes.map((node) => ({ ...node, x: 0, y: 0, ...this.#known.boxes.get(node.id) }));
    const edges = routeEdges(this.#shown.edges, this.#known, scene.layout, nodes);
    const corners = edges
      .filter(({ onDemand }) => !onDemand)
      .flatMap(({ points }) => points.map((point) => ({ ...point, width: 0, height: 0 })));
    this.#onDrawing({ scene, nodes, edges, bounds: boundsOf([...nodes, ...corners]) });
  }
}
