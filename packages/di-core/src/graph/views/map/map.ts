import type { Lens } from '../lens.ts';
import { mapScene } from './map-scene.ts';

export const map: Lens = { scene: mapScene, heading: () => 'Map' };
