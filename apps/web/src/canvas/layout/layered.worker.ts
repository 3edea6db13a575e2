import type { Direction } from '@di-explorer/core/views';
import { placeLayered } from './layered.ts';
import type { LayoutInput } from './placement.ts';

self.addEventListener('message', ({ data }: MessageEvent<{ input: LayoutInput; direction: Direction }>) => {
  self.postMessage(placeLayered(data.input, data.direction));
});
