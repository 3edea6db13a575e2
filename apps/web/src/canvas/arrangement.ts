import type { Scene } from '@di-explorer/core/views';
import { boundsOf, type Drawing, type Point, type SizedEdge, type SizedNode } from './drawing.ts';
import { keepPlaces } from './layout/keep-places.ts';
import { place } from './layout/place.ts';
import type { LayoutInput, Placement } from './layout/placement.ts';
import { measure } from './measure.ts';
import { routeEdges } from './route-edges.ts';

/** Turns scenes into drawings, and remembers where each node has been, also while a filter hides it. */
export class Arrangement {
  readonly #onDrawing: (drawing: Drawing) => void;
  #known: Placement = { boxes: new Map() };
  #shown?: { scene: Scene; nodes: SizedNode[]; edges: SizedEdge[] };
  #pending?: AbortController;

  constructor(onDrawing: (drawing: Drawing) => void) {
    this.#onDrawing = onDrawing;
  }

  /** Draws at once, unless the layout runs in the worker. */
  show(scene: Scene, width: number, { afresh = false } = {}): void {
    this.cancel();
    this.#pending = new AbortController();
    const { nodes, edges } = measure(scene);
    const packed = scene.layout.kind === 'packed';
    const input = { nodes, edges: edges.filter(({ faint, from, to }) => (packed || !faint) && from !== to), width };
    const finish = (fresh: Placement): void => {
      const kept = afresh ? undefined : this.#keep(scene, input, fresh);
      this.#known = kept ? { ...kept, boxes: new Map([...this.#known.boxes, ...kept.boxes]) } : fresh;
      this.#shown = { scene, nodes, edges };
      this.#draw();
    };
    const placement = place(scene.layout, input, this.#pending.signal);
    if (placement instanceof Promise) void placement.then(finish);
    else finish(placement);
  }

  move(id: string, centre: Point): void {
    const box = this.#known.boxes.get(id);
    if (!box) return;
    this.#known.boxes.set(id, { ...box, x: centre.x - box.width / 2, y: centre.y - box.height / 2 });
    this.#draw();
  }

  cancel(): void {
    this.#pending?.abort();
  }

  #keep({ key, arrangement, layout }: Scene, input: LayoutInput, fresh: Placement): Placement | undefined {
    const last = this.#shown?.scene;
    if (last?.key !== key || last.arrangement !== arrangement) return undefined;
    // In a grid or a ring the place is the meaning, so a node whose turn changes must move.
    if (layout.kind === 'grid' || layout.kind === 'ring') return undefined;
    // A fork and a tree of the same nodes share no places.
    if (layout.kind === 'tree' && Boolean(fresh.routes) !== Boolean(this.#known.routes)) return undefined;
    if (layout.kind === 'tree' && fresh.routes && input.nodes.some(({ id }) => !this.#known.boxes.has(id)))
      return undefined;
    if (layout.kind !== 'packed') return keepPlaces(input, this.#known, fresh, layout.direction);
    return input.nodes.every(({ id }) => this.#known.boxes.has(id)) ? this.#known : undefined;
  }

  #draw(): void {
    if (!this.#shown) return;
    const { scene } = this.#shown;
    const nodes = this.#shown.nodes.map((node) => ({ ...node, x: 0, y: 0, ...this.#known.boxes.get(node.id) }));
    const cards = nodes.filter(({ shape }) => shape !== 'frame');
    const edges = routeEdges(this.#shown.edges, this.#known, scene.layout, cards);
    const corners = edges
      .filter(({ onDemand }) => !onDemand)
      .flatMap(({ points }) => points.map((point) => ({ ...point, width: 0, height: 0 })));
    this.#onDrawing({ scene, nodes, edges, bounds: boundsOf([...nodes, ...corners]) });
  }
}
