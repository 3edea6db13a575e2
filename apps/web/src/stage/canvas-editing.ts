import type { KeyboardEvent, MouseEvent, PointerEvent } from 'react';

/**
 * For a lens whose scene the user arranges. Its handlers get the id of a card, and run before the canvas's own, which
 * they can prevent.
 */
export interface CanvasEditing {
  marked: ReadonlySet<string>;
  dragged?: ReadonlySet<string>;
  onPointerDown(event: PointerEvent<HTMLElement>, id: string): void;
  onClick(event: MouseEvent, id: string): void;
  onKeyDown(event: KeyboardEvent, id: string): void;
  /** With the cards in a box drawn around them, or with none after a click beside all. */
  onEnclose(ids: string[]): void;
  rearrange(): void;
}
