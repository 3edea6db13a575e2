import {
  type Box,
  boundsOf,
  centreOf,
  type Drawing,
  overlap,
  type PlacedNode,
  type Point,
  type Scene,
  type Size,
} from '@di-explorer/core/views';
import { Arrangement } from './arrangement.ts';
import { type Drag, difference, followGestures } from './gestures.ts';
import {
  boxBetween,
  FAR_LEGIBLE_ZOOM,
  FAR_ZOOM,
  frame,
  LEGIBLE_ZOOM,
  MARGIN,
  MIN_ZOOM,
  panToReveal,
  sidesCut,
  type Viewport,
  WHOLE_ZOOM,
  zoomed,
  zoomToFit,
} from './viewport.ts';

/** Has scenes arranged for the size of the canvas, and owns the viewport. */
export class CanvasController {
  /** Pans and zooms with the graph. The edges and the cards go in here. */
  readonly overlay = document.createElement('div');
  /** With a listener, Shift and a drag draw a box around nodes, and moving them is left to the lens. */
  onEnclose?: (ids: string[]) => void;
  readonly #container: HTMLElement;
  readonly #arrangement: Arrangement;
  readonly #resizing = new ResizeObserver(() => this.#resize());
  readonly #listening = new AbortController();
  #viewport: Viewport = { zoom: 1, pan: { x: 0, y: 0 } };
  #screen: Size = { width: 0, height: 0 };
  #drawing?: Drawing;
  #revealed?: string;
  #pinned?: string;
  /** The user has not moved the view since it was framed. */
  #framed = false;

  constructor(container: HTMLElement, onDrawing: (drawing: Drawing) => void) {
    this.#container = container;
    this.#arrangement = new Arrangement((drawing) => {
      this.#draw(drawing);
      onDrawing(drawing);
    });
    this.overlay.className = 'canvas-overlay';
    container.append(this.overlay);
    this.#resizing.observe(container);
    followGestures(container, this, this.#listening.signal);
  }

  show(scene: Scene): void {
    // The click that brought the scene may have opened the inspector too. Asking now saves laying it out twice.
    const fillsWidth = scene.key !== this.#drawing?.scene.key || scene.layout.kind === 'packed';
    const afresh = fillsWidth && this.#container.clientWidth !== this.#screen.width;
    if (afresh) this.#screen = { width: this.#container.clientWidth, height: this.#container.clientHeight };
    this.#arrange(scene, { afresh });
  }

  /** Closes the gaps that filters left, and undoes dragging. */
  tidy(): void {
    if (!this.#drawing) return;
    const { scene } = this.#drawing;
    this.#drawing = undefined;
    this.#arrange(scene, { afresh: true });
  }

  fit(): void {
    if (this.#drawing) this.#moveTo(frame(this.#drawing.bounds, this.#screen, MIN_ZOOM));
  }

  zoomBy(factor: number, around = { x: this.#screen.width / 2, y: this.#screen.height / 2 }): void {
    this.#moveTo(zoomed(this.#viewport, factor, around));
  }

  panBy({ x, y }: Point): void {
    const { zoom, pan } = this.#viewport;
    this.#moveTo({ zoom, pan: { x: pan.x + x, y: pan.y + y } });
  }

  /** Brings a node on screen, and again whenever the canvas is resized. */
  reveal(id: string | undefined): void {
    this.#revealed = id;
    const node = this.#drawing?.nodes.find((other) => other.id === id);
    if (!node) return;
    const by = panToReveal({ ...node, height: Math.min(node.height, 42) }, this.#screen, this.#viewport);
    if (by.x !== 0 || by.y !== 0) this.panBy(by);
  }

  isOnScreen(box: Box): boolean {
    const { width, height } = this.#screen;
    return overlap(box, boxBetween({ x: 0, y: 0 }, { x: width, y: height }, this.#viewport));
  }

  /** Keeps a clicked node where it is on screen, when the others are laid out afresh or the inspector opens. */
  pin(id: string): void {
    this.#pinned = id;
    this.#framed = false;
  }

  /** A drag moves the card under it, or else the view. */
  press(at: Point, { shiftKey }: PointerEvent): Drag | undefined {
    if (this.onEnclose && shiftKey) return this.#enclose(at);
    const spot = boxBetween(at, at, this.#viewport);
    const card = this.#drawing?.nodes.findLast((node) => node.shape !== 'frame' && overlap(node, spot));
    if (card) return this.onEnclose ? undefined : this.#carry(card, at);
    const grip = difference(at, this.#viewport.pan);
    return {
      move: (to) => this.#moveTo({ ...this.#viewport, pan: difference(to, grip) }),
      end: (to) => to ?? this.onEnclose?.([]),
    };
  }

  destroy(): void {
    this.#resizing.disconnect();
    this.#listening.abort();
    this.overlay.remove();
  }

  #carry(card: PlacedNode, from: Point): Drag {
    const inDrawing = (point: Point): Point => boxBetween(point, point, this.#viewport);
    const grip = difference(inDrawing(from), centreOf(card));
    return { move: (to) => this.#arrangement.move(card.id, difference(inDrawing(to), grip)) };
  }

  #enclose(from: Point): Drag {
    const marquee = document.createElement('div');
    marquee.className = 'canvas-marquee';
    return {
      move: (to) => {
        const { x, y, width, height } = boxBetween(from, to, this.#viewport);
        marquee.style.cssText = `left: ${x}px; top: ${y}px; width: ${width}px; height: ${height}px`;
        this.overlay.append(marquee);
      },
      end: (to) => {
        marquee.remove();
        if (!to) return;
        const box = boxBetween(from, to, this.#viewport);
        this.onEnclose?.(this.#drawing?.nodes.filter((node) => overlap(node, box)).map(({ id }) => id) ?? []);
      },
    };
  }

  #arrange(scene: Scene, options?: { afresh: boolean }): void {
    this.#arrangement.show(scene, this.#screen.width - 2 * MARGIN, options);
  }

  #moveTo(viewport: Viewport): void {
    const { zoom, pan } = viewport;
    this.#viewport = viewport;
    this.#framed = false;
    this.overlay.style.transform = `translate(${pan.x}px, ${pan.y}px) scale(${zoom})`;
    // Only the Board's cards are wide enough to take larger text early.
    const isBoard = this.#drawing?.scene.layout.kind === 'board';
    this.overlay.toggleAttribute('data-far', zoom < (isBoard ? FAR_ZOOM : WHOLE_ZOOM));
    this.#markOverflow();
  }

  #markOverflow(): void {
    if (this.#drawing)
      this.#container.dataset.overflow = sidesCut(this.#drawing.bounds, this.#screen, this.#viewport).join(' ');
  }

  #resize(): void {
    const { clientWidth: width, clientHeight: height } = this.#container;
    if (width === 0 || (width === this.#screen.width && height === this.#screen.height)) return;
    const scene = this.#drawing?.scene;
    const reflow = (scene?.layout.kind === 'packed' || this.#framed) && width !== this.#screen.width;
    this.#screen = { width, height };
    if (reflow && scene) this.#arrange(scene, { afresh: true });
    if (this.#framed) this.#frame();
    this.reveal(this.#revealed);
    this.#markOverflow();
  }

  #frame(): void {
    if (!this.#drawing) return;
    const { bounds, nodes, scene } = this.#drawing;
    const answer = nodes.filter(({ id }) => scene.answer?.includes(id));
    const anchor =
      answer.length > 0
        ? boundsOf(answer)
        : nodes.find(({ service }) => service !== undefined && service === scene.focus);
    const least = Math.max(
      MIN_ZOOM,
      Math.min(
        scene.layout.kind === 'board' ? FAR_LEGIBLE_ZOOM : LEGIBLE_ZOOM,
        anchor ? zoomToFit(anchor, this.#screen) : 1,
      ),
    );
    const packed = scene.layout.kind === 'packed';
    const { zoom, pan } = frame(bounds, this.#screen, packed ? 1 : least, anchor);
    // Rows read from the top, and leave the room below for the groups that open.
    this.#moveTo({ zoom, pan: packed ? { x: MARGIN, y: Math.min(MARGIN, pan.y) } : pan });
    this.#framed = true;
  }

  #draw(drawing: Drawing): void {
    const before = this.#drawing;
    this.#drawing = drawing;
    if (before?.scene.key !== drawing.scene.key) this.#frame();
    else if (drawing.scene.layout.kind === 'board') this.#showAdded(before, drawing);
    else if (before.scene !== drawing.scene) this.#holdStill(before, drawing);
    this.#markOverflow();
  }

  /** Moves the view no more than it takes to show all nodes, or else the new ones with the one that they grew from. */
  #showAdded(before: Drawing, { nodes, bounds }: Drawing): void {
    const known = new Set(before.nodes.map(({ id }) => id));
    const added = nodes.filter(({ id }) => !known.has(id));
    if (added.length === nodes.length) this.#frame();
    if (added.length === nodes.length || added.length === 0) return;
    const grown = boundsOf([...added, ...nodes.filter(({ id }) => id === this.#revealed)]);
    const box = zoomToFit(bounds, this.#screen) >= FAR_LEGIBLE_ZOOM ? bounds : grown;
    const zoom = Math.max(FAR_LEGIBLE_ZOOM, zoomToFit(box, this.#screen));
    if (zoom < this.#viewport.zoom) this.zoomBy(zoom / this.#viewport.zoom);
    this.panBy(panToReveal(box, this.#screen, this.#viewport));
  }

  #holdStill(before: Drawing, drawing: Drawing): void {
    const pinned = ({ nodes, scene }: Drawing): Box | undefined =>
      nodes.find(({ id }) => id === this.#pinned) ?? nodes.find(({ id }) => id === scene.focus);
    const [was, is] = [pinned(before), pinned(drawing)];
    const { zoom, pan } = this.#viewport;
    if (was && is && drawing.scene.layout.kind !== 'packed') {
      this.panBy({ x: (was.x - is.x) * zoom, y: (was.y - is.y) * zoom });
    }
    const opened = drawing.nodes.findLast(({ id, under }) => under && !before.nodes.some((node) => node.id === id));
    if (opened)
      this.panBy(panToReveal({ ...opened, height: Math.min(opened.height, 320) }, this.#screen, { zoom, pan }));
    if (!drawing.nodes.some((node) => this.isOnScreen(node))) this.#frame();
  }
}
