import { type Palette, pictureSvg, type SvgImage } from '@di-explorer/core/graph';
import { captionOf, foldScene, type LensInput } from '@di-explorer/core/views';
import { useEffect, useMemo, useState } from 'react';
import { Arrangement } from '../canvas/arrangement.ts';
import type { Drawing } from '../canvas/drawing.ts';
import type { PageLens } from '../lenses/lens.ts';
import { useDrawing } from '../state/drawing-store.ts';

const LAYOUT_WIDTH = 1400;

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

/** The current view as an image: the canvas as it is arranged, or else the lens's picture. Some views have none. */
export function usePicture(lens: PageLens | undefined, input: LensInput): (SvgImage & { title: string }) | undefined {
  const onCanvas = useDrawing((state) => state.drawing);
  const [arranged, setArranged] = useState<Drawing>();
  useEffect(() => {
    const scene = onCanvas ? undefined : lens?.scene(input);
    const arrangement = new Arrangement(setArranged);
    if (scene) arrangement.show(foldScene(scene, input.view.open), LAYOUT_WIDTH);
    else setArranged(undefined);
    return () => arrangement.cancel();
  }, [onCanvas, lens, input]);

  const drawing = onCanvas ?? arranged;
  return useMemo(() => {
    if (!drawing || !lens) return undefined;
    const title = lens.heading(input);
    return { ...imageOf(drawing, title, input), title };
  }, [drawing, lens, input]);
}

function imageOf({ scene, nodes, edges }: Drawing, title: string, { index }: LensInput): SvgImage {
  const style = getComputedStyle(document.documentElement);
  const colours = Object.entries(TOKENS).map(([role, token]) => [role, style.getPropertyValue(`--${token}`).trim()]);
  return pictureSvg(
    {
      title,
      caption: captionOf(index, scene),
      nodes: nodes.map((node) => ({ ...node, subject: node.service !== undefined && node.service === scene.focus })),
      edges: edges
        .filter(({ onDemand }) => !onDemand)
        .map((edge) => (edge.crowded ? { ...edge, label: undefined } : edge)),
    },
    Object.fromEntries(colours),
  );
}
