import type { Direction, SceneLayout } from '@di-explorer/core/views';
import { boundsOf } from '../drawing.ts';
import { LEGIBLE_ZOOM } from '../viewport.ts';
import { placeFork } from './fork.ts';
import { placeGrid } from './grid.ts';
import LayeredWorker from './layered.worker.ts?worker&inline';
import { placePacked } from './packed.ts';
import type { LayoutInput, Placement } from './placement.ts';
import { placeRing } from './ring.ts';
import { placeTrees } from './tree.ts';

let idleWorker: Worker | undefined;

/** A layout that is no longer wanted is ended with its worker, and its promise never settles. */
function placeInWorker(input: LayoutInput, direction: Direction, signal: AbortSignal): Promise<Placement> {
  const worker = idleWorker ?? new LayeredWorker();
  idleWorker = undefined;
  const stop = (): void => worker.terminate();
  signal.addEventListener('abort', stop);
  return new Promise((resolve) => {
    worker.onmessage = ({ data }: MessageEvent<Placement>) => {
      signal.removeEventListener('abort', stop);
      idleWorker = worker;
      resolve(data);
    };
    // Trees are a plainer picture of the same graph, and need no worker.
    worker.onerror = () => {
      stop();
      resolve(placeTrees(input, direction));
    };
    worker.postMessage({ input, direction });
  });
}

function placeTreesWithin(input: LayoutInput, direction: Direction, roots: string[] = []): Placement {
  const trees = placeTrees(input, direction, roots);
  const width = input.width / LEGIBLE_ZOOM;
  const [root] = roots;
  if (root === undefined || direction !== 'right' || boundsOf(trees.boxes.values()).width <= width) return trees;
  return placeFork({ ...input, width: width * 0.92 }, root) ?? trees;
}

export function place(layout: SceneLayout, input: LayoutInput, signal: AbortSignal): Placement | Promise<Placement> {
  switch (layout.kind) {
    case 'tree':
      return placeTreesWithin(input, layout.direction, layout.roots);
    case 'grid':
      return placeGrid(input, layout.direction);
    case 'ring':
      return placeRing(input);
    case 'packed':
      return placePacked(input);
    case 'layered':
      return placeInWorker(input, layout.direction, signal);
  }
}
