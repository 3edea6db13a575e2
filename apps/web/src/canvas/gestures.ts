import type { Point } from '@di-explorer/core/views';

/** What the pointer does from a press until its release. Places are on the surface, in pixels. */
export interface Drag {
  move(to: Point): void;
  /** Without a place after a mere click. */
  end?(at: Point | undefined): void;
}

export interface GestureTarget {
  /** `undefined` leaves the press to others. */
  press(at: Point, event: PointerEvent): Drag | undefined;
  panBy(by: Point): void;
  zoomBy(factor: number, around: Point): void;
}

/** A pointer that moves less than this many pixels has clicked. */
export const DRAG_THRESHOLD = 5;

export function difference(to: Point, from: Point): Point {
  return { x: to.x - from.x, y: to.y - from.y };
}

function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** Turns the wheel, drags and pinches on a surface into calls of the target, until the signal aborts. */
export function followGestures(surface: HTMLElement, target: GestureTarget, signal: AbortSignal): void {
  const pointers = new Map<number, Point>();
  let press: { start: Point; drag?: Drag } | undefined;
  let hasMoved = false;

  function placeOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = surface.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  function onDown(event: PointerEvent): void {
    if (event.button !== 0) return;
    if (event.isPrimary) pointers.clear();
    const start = placeOf(event);
    pointers.set(event.pointerId, start);
    if (pointers.size > 1) return;
    press = { start, drag: target.press(start, event) };
    hasMoved = false;
  }

  function onMove(event: PointerEvent): void {
    const last = pointers.get(event.pointerId);
    if (!last) return;
    const at = placeOf(event);
    pointers.set(event.pointerId, at);
    const otherFinger = [...pointers.values()].find((place) => place !== at);
    if (otherFinger) {
      press = undefined;
      target.zoomBy(distance(at, otherFinger) / (distance(last, otherFinger) || 1), otherFinger);
    } else if (press?.drag) {
      hasMoved ||= distance(at, press.start) >= DRAG_THRESHOLD;
      if (hasMoved) press.drag.move(at);
    }
  }

  function onUp(event: PointerEvent): void {
    if (!pointers.delete(event.pointerId)) return;
    press?.drag?.end?.(hasMoved ? placeOf(event) : undefined);
    press = undefined;
  }

  /** The click that ends a drag selects nothing. A click made with the keyboard has no `detail`. */
  function onClick(event: MouseEvent): void {
    if (hasMoved && event.detail > 0) event.stopPropagation();
  }

  /** The wheel scrolls, as everywhere else on the page; with Ctrl, or in a pinch on a touchpad, it zooms. */
  function onWheel(event: WheelEvent): void {
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 16;
    const [x, y] = [event.deltaX * unit, event.deltaY * unit];
    if (event.ctrlKey || event.metaKey) target.zoomBy(Math.exp(-Math.max(-25, Math.min(25, y)) / 120), placeOf(event));
    else target.panBy({ x: -x, y: -y });
  }

  surface.addEventListener('pointerdown', onDown, { signal });
  // Capturing the pointer instead would take a card's click from it.
  window.addEventListener('pointermove', onMove, { signal });
  window.addEventListener('pointerup', onUp, { signal });
  window.addEventListener('pointercancel', onUp, { signal });
  surface.addEventListener('click', onClick, { signal, capture: true });
  surface.addEventListener('wheel', onWheel, { signal, passive: false });
}
