import type { GraphIndex } from '@di-explorer/core/graph';
import { type Drawing, type LensInput, lensInput, patchView, type Scene } from '@di-explorer/core/views';
import { Activity, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { CanvasController } from '../canvas/controller.ts';
import { InspectorSummary } from '../inspector/inspector.tsx';
import { activeLens, servicePatch } from '../lenses/active-lens.ts';
import type { PageLens } from '../lenses/lens.ts';
import { CanvasOverlay } from '../stage/canvas-overlay.tsx';
import { useView } from '../state/view-store.ts';

const rehearsed = new Set<PageLens>();

/** Has the browser lay out some content where nobody sees it, and takes it away again before anything else runs. */
function offStage<Result>(use: (stage: HTMLElement) => Result): Result {
  const stage = document.createElement('div');
  stage.style.cssText = 'position: fixed; top: 0; width: 800px; height: 800px; visibility: hidden; contain: strict';
  document.body.append(stage);
  try {
    return use(stage);
  } finally {
    stage.remove();
  }
}

function canvasOf(scene: Scene): ReactNode {
  let drawing: Drawing | undefined;
  const controller = offStage((stage) => {
    const created = new CanvasController(stage, (drawn) => {
      drawing = drawn;
    });
    created.show(scene);
    created.destroy();
    return created;
  });
  return drawing && <CanvasOverlay drawing={drawing} controller={controller} />;
}

function withSomeSelection(index: GraphIndex, lens: PageLens): LensInput | undefined {
  const view = useView.getState();
  const id = lens.subjects?.ids(index).at(-1) ?? index.graph.nodes.findLast((node) => node.arguments?.length)?.id;
  return id === undefined ? undefined : lensInput(index, patchView(view, servicePatch(view, index, id)));
}

/**
 * Goes through a selection in the open lens, once, outside the page and with no effects. The first selection otherwise
 * takes twice as long as any later one, since its code is cold and its fonts are not loaded.
 */
export function* rehearseSelection(index: GraphIndex): Generator<void> {
  const open = activeLens(useView.getState(), index);
  if (!open || rehearsed.has(open)) return;
  rehearsed.add(open);
  const input = withSomeSelection(index, open);
  const lens = input && activeLens(input.view, index);
  if (!lens || input.view.select === undefined) return;
  const scene = lens.scene(input);
  yield;
  const canvas = scene && canvasOf(scene);
  const container = document.createElement('div');
  // A lens that fails says so when it is really opened.
  const root = createRoot(container, { onUncaughtError: () => {} });
  try {
    root.render(
      <Activity mode="hidden">
        <div>
          <InspectorSummary id={input.view.select} />
          {lens.Toolbar && <lens.Toolbar {...input} />}
          {lens.Main && lens.isOnCanvas?.(input) === false && <lens.Main {...input} />}
          {canvas}
        </div>
      </Activity>,
    );
    // React renders between the two steps.
    yield;
    offStage((stage) => {
      stage.append(...(container.firstChild?.cloneNode(true).childNodes ?? []));
      return stage.scrollHeight;
    });
  } finally {
    root.unmount();
  }
}
