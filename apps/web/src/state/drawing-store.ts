import { create } from 'zustand';
import type { Drawing } from '../canvas/drawing.ts';

/** What is on the canvas now. There is none while a lens shows its main view as DOM. */
export const useDrawing = create<{ drawing?: Drawing }>(() => ({}));
