import type { Direction, SceneLayout } from '../scene.ts';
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

export function place(layout: SceneLayout, input: LayoutInput, signal: AbortSignal): Placement | Promise<Placement> {
  switch (layout.kind) {
    case 'tree':
      return placeTrees(input, layout.direction, layout.roots);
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
