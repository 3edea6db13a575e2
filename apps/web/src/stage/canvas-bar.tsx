import { formatCount, plural, type Scene } from '@di-explorer/core/views';
import { LayoutGrid, Maximize, Minus, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { CanvasController } from '../canvas/controller.ts';
import { IconButton } from '../ui/button.tsx';
import { useShortcut } from '../ui/use-shortcut.ts';
import { ViewLink } from '../ui/view-link.tsx';
import { Legend } from './legend.tsx';

const ZOOM_STEP = 1.25;

interface CanvasBarProps {
  scene: Scene;
  controller?: CanvasController;
  /** For a lens that keeps the places of its nodes itself. */
  rearrange?: () => void;
}

export function CanvasBar({ scene, controller, rearrange }: CanvasBarProps): ReactNode {
  const zoomIn = (): void => controller?.zoomBy(ZOOM_STEP);
  const zoomOut = (): void => controller?.zoomBy(1 / ZOOM_STEP);
  const fit = (): void => controller?.fit();
  function tidy(): void {
    if (rearrange) flushSync(rearrange);
    controller?.tidy();
  }
  useShortcut(['+', '='], zoomIn);
  useShortcut('-', zoomOut);
  useShortcut('0', fit);
  useShortcut('r', tidy);

  const shown = scene.nodes.filter(({ shape }) => !['more', 'frame', 'heading'].includes(shape)).length;
  const hidden = scene.hidden?.filter(({ count }) => count > 0) ?? [];
  return (
    <div className="canvas-bar">
      <Legend />
      <p className="canvas-bar-status" role="status">
        {plural(shown, 'node')}
        {hidden.map(({ count, reason, action, actionTitle = 'Show them' }) => (
          <span key={reason}>
            {' · '}
            {action ? (
              <ViewLink className="text-link" to={action} title={actionTitle}>
                {formatCount(count)} {reason}
              </ViewLink>
            ) : (
              `${formatCount(count)} ${reason}`
            )}
          </span>
        ))}
      </p>
      <IconButton size="small" icon={LayoutGrid} label="Rearrange" shortcut="R" onClick={tidy} />
      <IconButton size="small" icon={Maximize} label="Fit to view" shortcut="0" onClick={fit} />
      <IconButton size="small" icon={Minus} label="Zoom out" shortcut="-" onClick={zoomOut} />
      <IconButton size="small" icon={Plus} label="Zoom in" shortcut="+" onClick={zoomIn} />
    </div>
  );
}
