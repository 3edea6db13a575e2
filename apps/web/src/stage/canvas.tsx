import './canvas.css';
import type { Scene } from '@di-explorer/core/views';
import { type ReactNode, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { CanvasController } from '../canvas/controller.ts';
import { useDrawing } from '../state/drawing-store.ts';
import { useView } from '../state/view-store.ts';
import { useSameData } from '../ui/use-same-data.ts';
import { CanvasBar } from './canvas-bar.tsx';
import type { CanvasEditing } from './canvas-editing.ts';
import { CanvasOverlay } from './canvas-overlay.tsx';

export function Canvas({ editing, ...given }: { scene: Scene; editing?: CanvasEditing }): ReactNode {
  // Many a click, filter and save leaves the scene as it was, and so its layout.
  const scene = useSameData(given.scene);
  const selected = useView((view) => view.select);
  const container = useRef<HTMLDivElement>(null);
  const [controller, setController] = useState<CanvasController>();
  const drawing = useDrawing((state) => state.drawing);

  useLayoutEffect(() => {
    if (!container.current) return;
    const created = new CanvasController(container.current, (next) => useDrawing.setState({ drawing: next }));
    setController(created);
    return () => {
      created.destroy();
      useDrawing.setState({ drawing: undefined });
    };
  }, []);
  useLayoutEffect(() => controller?.show(scene), [controller, scene]);
  useLayoutEffect(() => controller?.reveal(selected), [controller, selected]);
  useEffect(() => {
    if (controller) controller.onEnclose = editing?.onEnclose;
  });

  return (
    <>
      <div className="canvas" aria-busy={drawing?.scene !== scene}>
        <div className="canvas-surface" ref={container} />
      </div>
      {controller &&
        drawing &&
        createPortal(<CanvasOverlay {...{ drawing, controller, editing }} />, controller.overlay)}
      <CanvasBar scene={scene} controller={controller} rearrange={editing?.rearrange} />
    </>
  );
}
