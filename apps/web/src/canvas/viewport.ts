import { type Box, boundsOf, centreOf, type Point, type Size } from '@di-explorer/core/views';

export interface Viewport {
  zoom: number;
  pan: Point;
}

export const MARGIN = 20;
export const MIN_ZOOM = 0.15;
const MAX_ZOOM = 2;
/** Below this, the small line of a label is no longer legible. */
export const LEGIBLE_ZOOM = 0.8;
/** Below the first, a card shows its name alone and larger, which is legible down to the second. */
export const [FAR_ZOOM, FAR_LEGIBLE_ZOOM] = [0.72, 0.48];

/** Down to this, to see the whole answer is worth more than its small lines. */
export const WHOLE_ZOOM = 0.6;

/** Shows all of the bounds if that takes no less than `minZoom`; otherwise the part around the anchor, or the start. */
export function frame(bounds: Box, screen: Size, minZoom: number, anchor?: Box): Viewport {
  const fit = zoomToFit(bounds, screen);
  const widthFit = (screen.width - 2 * MARGIN) / bounds.width;
  // Where it cannot all show anyway, there is no reason to be smaller than the width asks for.
  const isWhole = fit >= minZoom || (minZoom < 1 && fit >= WHOLE_ZOOM);
  const zoom = Math.min(1, isWhole ? fit : Math.max(minZoom, widthFit));

  function pan(axis: 'x' | 'y', length: 'width' | 'height'): number {
    const atStart = MARGIN - bounds[axis] * zoom;
    const atEnd = screen[length] - MARGIN - (bounds[axis] + bounds[length]) * zoom;
    if (atEnd >= atStart) return (atStart + atEnd) / 2;
    return anchor ? Math.min(atStart, Math.max(atEnd, screen[length] / 2 - centreOf(anchor)[axis] * zoom)) : atStart;
  }
  return { zoom, pan: { x: Math.round(pan('x', 'width')), y: Math.round(pan('y', 'height')) } };
}

/** The point `around`, which is on the screen, stays where it is. */
export function zoomed({ zoom, pan }: Viewport, factor: number, around: Point): Viewport {
  const next = Math.max(MIN_ZOOM, Math.min(MAX_ZOOM, zoom * factor));
  const shift = (axis: 'x' | 'y'): number => around[axis] - ((around[axis] - pan[axis]) * next) / zoom;
  return { zoom: next, pan: { x: shift('x'), y: shift('y') } };
}

/** The part of the drawing that lies between two points of the screen. */
export function boxBetween(a: Point, b: Point, { zoom, pan }: Viewport): Box {
  return boundsOf([a, b].map(({ x, y }) => ({ x: (x - pan.x) / zoom, y: (y - pan.y) / zoom, width: 0, height: 0 })));
}

/** The zoom at which a box just fills the screen. */
export function zoomToFit(box: Box, screen: Size): number {
  return Math.min((screen.width - 2 * MARGIN) / box.width, (screen.height - 2 * MARGIN) / box.height);
}

/** The least pan that brings a box on screen. */
export function panToReveal(box: Box, screen: Size, { zoom, pan }: Viewport): Point {
  function by(axis: 'x' | 'y', length: 'width' | 'height'): number {
    const start = box[axis] * zoom + pan[axis];
    const end = start + box[length] * zoom;
    if (start >= 0 && end <= screen[length]) return 0;
    // Its surroundings show too, as far as there is room.
    const margin = Math.max(MARGIN, Math.min(4 * MARGIN, (screen[length] - (end - start)) / 2));
    return Math.round(Math.max(margin - start, Math.min(0, screen[length] - margin - end)));
  }
  return { x: by('x', 'width'), y: by('y', 'height') };
}

/** The sides of the screen beyond which the drawing goes on. */
export function sidesCut({ x, y, width, height }: Box, screen: Size, { zoom, pan }: Viewport): string[] {
  const cut = {
    left: x * zoom + pan.x < 0,
    top: y * zoom + pan.y < 0,
    right: (x + width) * zoom + pan.x > screen.width,
    bottom: (y + height) * zoom + pan.y > screen.height,
  };
  return Object.entries(cut).flatMap(([side, isCut]) => (isCut ? [side] : []));
}
