import { type Box, boundsOf, type Drawing, overlap, type Scene, type Size } from '@di-explorer/core/views';
import cytoscape, { type Core } from 'cytoscape';
import { Arrangement } from './arrangement.ts';
import { elementsOf } from './elements.ts';
import { stylesheet } from './stylesheet.ts';
import {
  FAR_LEGIBLE_ZOOM,
  FAR_ZOOM,
  frame,
  LEGIBLE_ZOOM,
  MARGIN,
  MIN_ZOOM,
  panToReveal,
  sidesCut,
  type Viewport,
  zoomToFit,
} from './viewport.ts';

/** Draws scenes with Cytoscape, changing only what differs from the last one, and owns the viewport. */
export class CanvasController {
  /** Pans and zooms with the graph. The cards and the edge labels go in here. */
  readonly overlay = document.createElement('div');
  /** The node that stays where it is on screen when the others are laid out afresh. */
  pinned?: string;
  readonly #cy: Core;
  readonly #container: HTMLElement;
  readonly #arrangement: Arrangement;
  readonly #resizing = new ResizeObserver(() => this.#resize());
  /** Each element as it was last drawn. */
  #drawn = new Map<string, string>();
  #drawing?: Drawing;
  #lit?: string;
  #revealed?: string;
  #screen: Size;
  #dragged = false;
  #onEnclose?: (ids: string[]) => void;
  /** The user has not moved the view since it was framed. */
  #framed = false;

  constructor(container: HTMLElement, onDrawing: (drawing: Drawing) => void) {
    this.#container = container;
    this.#screen = { width: container.clientWidth, height: container.clientHeight };
    this.#cy = cytoscape({
      container,
      style: stylesheet(),
      minZoom: MIN_ZOOM,
      maxZoom: 2,
      autounselectify: true,
      boxSelectionEnabled: false,
    });
    this.#arrangement = new Arrangement((drawing) => {
      this.#draw(drawing);
      onDrawing(drawing);
    });
    this.overlay.className = 'canvas-overlay';
    container.append(this.overlay);
    this.#resizing.observe(container);
    this.#listen();
  }

  show(scene: Scene): void {
    this.#arrangement.show(scene, this.#screen.width - 2 * MARGIN);
  }

  /** Closes the gaps that filters left, and undoes dragging. */
  tidy(): void {
    if (!this.#drawing) return;
    const { scene } = this.#drawing;
    this.#drawing = undefined;
    this.#arrangement.show(scene, this.#screen.width - 2 * MARGIN, { afresh: true });
  }

  fit(): void {
    if (this.#drawing) this.#cy.viewport(frame(this.#drawing.bounds, this.#screen, MIN_ZOOM));
  }

  zoomBy(factor: number, around = { x: this.#screen.width / 2, y: this.#screen.height / 2 }): void {
    this.#cy.zoom({ level: this.#cy.zoom() * factor, renderedPosition: around });
  }

  /** Brings a node on screen, and again whenever the canvas is resized. */
  reveal(id: string | undefined): void {
    this.#revealed = id;
    const node = this.#drawing?.nodes.find((other) => other.id === id);
    if (!node) return;
    const by = panToReveal({ ...node, height: Math.min(node.height, 42) }, this.#screen, this.#viewport());
    if (by.x !== 0 || by.y !== 0) this.#cy.panBy(by);
  }

  /** Brings out the edges of one node. */
  highlight(id: string | undefined): void {
    if (id === this.#lit) return;
    this.#lit = id;
    if (this.#drawing) this.#patch(this.#drawing);
  }

  /** With a listener, Shift and a drag draw a box around nodes, and moving them is left to the lens. */
  letEnclose(listener: ((ids: string[]) => void) | undefined): void {
    this.#onEnclose = listener;
    this.#cy.boxSelectionEnabled(listener !== undefined).autoungrabify(listener !== undefined);
  }

  restyle(): void {
    this.#cy.style(stylesheet());
  }

  destroy(): void {
    this.#resizing.disconnect();
    this.#cy.destroy();
  }

  #viewport(): Viewport {
    return { zoom: this.#cy.zoom(), pan: this.#cy.pan() };
  }

  #listen(): void {
    this.#cy.on('viewport', () => {
      const { zoom, pan } = this.#viewport();
      this.#framed = false;
      this.overlay.style.transform = `translate(${pan.x}px, ${pan.y}px) scale(${zoom})`;
      this.overlay.toggleAttribute('data-far', zoom < FAR_ZOOM);
      this.#markOverflow();
    });
    let start = { x: 0, y: 0 };
    this.#cy.on('tapstart', ({ position }) => {
      this.#dragged = false;
      start = position;
    });
    this.#cy.on('boxend', ({ position }) => {
      const box = boundsOf([start, position].map((corner) => ({ ...corner, width: 0, height: 0 })));
      this.#onEnclose?.(this.#drawing?.nodes.filter((node) => overlap(node, box)).map(({ id }) => id) ?? []);
    });
    this.#cy.on('tap', ({ originalEvent }) => {
      if (!(originalEvent.target instanceof Node && this.overlay.contains(originalEvent.target))) this.#onEnclose?.([]);
    });
    this.#cy.on('drag', 'node', ({ target }) => {
      this.#dragged = true;
      this.#arrangement.move(target.data('node'), target.position());
    });
    // The click that ends a drag selects nothing. A click made with the keyboard has no `detail`.
    this.overlay.addEventListener(
      'click',
      (event) => this.#dragged && event.detail > 0 && event.stopPropagation(),
      true,
    );

    // The wheel scrolls, as everywhere else on the page; with Ctrl, or in a pinch, it zooms.
    const onWheel = (event: WheelEvent): void => {
      event.preventDefault();
      event.stopImmediatePropagation();
      const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 16;
      const { left, top } = this.#container.getBoundingClientRect();
      const factor = Math.exp(-Math.max(-25, Math.min(25, event.deltaY * unit)) / 120);
      if (event.ctrlKey || event.metaKey) this.zoomBy(factor, { x: event.clientX - left, y: event.clientY - top });
      else this.#cy.panBy({ x: -event.deltaX * unit, y: -event.deltaY * unit });
    };
    const parent = this.#container.parentElement;
    parent?.addEventListener('wheel', onWheel, { capture: true, passive: false });
    this.#cy.on('destroy', () => parent?.removeEventListener('wheel', onWheel, true));
  }

  #markOverflow(): void {
    if (this.#drawing)
      this.#container.dataset.overflow = sidesCut(this.#drawing.bounds, this.#screen, this.#viewport()).join(' ');
  }

  #resize(): void {
    const { clientWidth: width, clientHeight: height } = this.#container;
    if (width === 0 || (width === this.#screen.width && height === this.#screen.height)) return;
    const kind = this.#drawing?.scene.layout.kind;
    const reflow = (kind === 'packed' || this.#framed) && width !== this.#screen.width;
    this.#screen = { width, height };
    this.#cy.resize();
    if (reflow && this.#drawing) this.#arrangement.show(this.#drawing.scene, width - 2 * MARGIN, { afresh: true });
    // Cards of the Board stay put when a click on one opens the inspector.
    if (this.#framed && !(kind === 'board' && this.pinned)) this.#frame();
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
    this.#cy.viewport({ zoom, pan: packed ? { x: MARGIN, y: Math.min(MARGIN, pan.y) } : pan });
    this.#framed = true;
  }

  #draw(drawing: Drawing): void {
    const before = this.#drawing;
    this.#drawing = drawing;
    this.#patch(drawing);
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
    if (zoom < this.#cy.zoom()) this.zoomBy(zoom / this.#cy.zoom());
    this.#cy.panBy(panToReveal(box, this.#screen, this.#viewport()));
  }

  #holdStill(before: Drawing, drawing: Drawing): void {
    const pinned = ({ nodes, scene }: Drawing): Box | undefined =>
      nodes.find(({ id }) => id === this.pinned) ?? nodes.find(({ id }) => id === scene.focus);
    const [was, is] = [pinned(before), pinned(drawing)];
    const { zoom, pan } = this.#viewport();
    if (was && is && drawing.scene.layout.kind !== 'packed') {
      this.#cy.panBy({ x: (was.x - is.x) * zoom, y: (was.y - is.y) * zoom });
    }
    const opened = drawing.nodes.findLast(({ id, under }) => under && !before.nodes.some((node) => node.id === id));
    if (opened)
      this.#cy.panBy(panToReveal({ ...opened, height: Math.min(opened.height, 320) }, this.#screen, { zoom, pan }));
    const { width, height } = this.#screen;
    const onScreen = { x: -pan.x / zoom, y: -pan.y / zoom, width: width / zoom, height: height / zoom };
    if (!drawing.nodes.some((node) => overlap(node, onScreen))) this.#frame();
  }

  #patch(drawing: Drawing): void {
    const elements = elementsOf(drawing, this.#lit);
    const drawn = new Map(elements.map((element) => [element.data.id, JSON.stringify(element)]));
    const cy = this.#cy;
    cy.batch(() => {
      cy.remove(cy.elements().filter((element) => !drawn.has(element.id())));
      for (const { data, classes, position } of elements) {
        const last = this.#drawn.get(data.id);
        if (last === undefined || last === drawn.get(data.id)) continue;
        const element = cy.getElementById(data.id).data(data).classes(classes);
        if (position) element.position(position);
      }
      cy.add(elements.filter(({ data }) => !this.#drawn.has(data.id)));
    });
    this.#drawn = drawn;
  }
}
