import {
  type GraphIndex,
  type Palette,
  type PlacedPicture,
  pictureSvg,
  placePicture,
  type SvgImage,
} from '@di-explorer/core/graph';
import {
  captionOf,
  type Drawing,
  foldScene,
  type LensInput,
  pictureOfScene,
  restingEdges,
  withSubject,
} from '@di-explorer/core/views';
import { useMemo } from 'react';
import type { PageLens } from '../lenses/lens.ts';
import { useDrawing } from '../state/drawing-store.ts';

const TOKENS: Palette = {
  canvas: 'canvas',
  surface: 'surface-raised',
  muted: 'surface-muted',
  border: 'border-strong',
  text: 'text',
  faint: 'text-muted',
  edge: 'edge',
  accent: 'accent',
  tint: 'accent-tint',
  success: 'success',
  warning: 'warning',
  danger: 'danger',
};

/** The current view as an image: the canvas as it is arranged, or else the lens's scene. An empty view has none. */
export function usePicture(lens: PageLens | undefined, input: LensInput): (SvgImage & { title: string }) | undefined {
  const drawing = useDrawing((state) => state.drawing);
  return useMemo(() => {
    if (!lens) return undefined;
    const { index, view } = input;
    const title = lens.heading(input);
    const scene = lens.isOnCanvas?.(input) === false ? lens.scene(input) : undefined;
    const picture = scene && placePicture(pictureOfScene(index, foldScene(scene, view.open), title));
    const placed = picture ?? (drawing && asArranged(index, drawing, title));
    return placed && { ...pictureSvg(placed, pagePalette()), title };
  }, [drawing, lens, input]);
}

function asArranged(index: GraphIndex, { scene, nodes, edges }: Drawing, title: string): PlacedPicture {
  return { title, caption: captionOf(index, scene), nodes: withSubject(nodes, scene), edges: restingEdges(edges) };
}

function pagePalette(): Palette {
  const style = getComputedStyle(document.documentElement);
  const colours = Object.entries(TOKENS).map(([role, token]) => [role, style.getPropertyValue(`--${token}`).trim()]);
  return Object.fromEntries(colours);
}
