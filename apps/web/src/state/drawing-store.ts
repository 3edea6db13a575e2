import type { Drawing } from '@di-explorer/core/views';
import { create } from 'zustand';

/** What is on the canvas now. There is none while a lens shows its main view as DOM. */
export const useDrawing = create<{ drawing?: Drawing }>(() => ({}));
