import type { Direction } from '../scene.ts';
import { placeLayered } from './layered.ts';
import type { LayoutInput } from './placement.ts';

self.addEventListener('message', ({ data }: MessageEvent<{ input: LayoutInput; direction: Direction }>) => {
  self.postMessage(placeLayered(data.input, data.direction));
});
