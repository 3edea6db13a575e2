import type { Drawing } from '@di-explorer/core/views';
import { useLayoutEffect, useRef } from 'react';
import type { CanvasController } from '../canvas/controller.ts';
import { closestNode } from '../canvas/nearest-node.ts';

export function focusCanvas(): void {
  document.querySelector<HTMLElement>('.canvas-overlay [tabindex="0"]')?.focus({ preventScroll: true });
}

export function focusCard(controller: CanvasController, place: number): void {
  controller.overlay.querySelectorAll('button')[place]?.focus({ preventScroll: true });
}

/**
 * Keeps the keyboard's focus on the canvas when the card that had it goes. From "+9 more" it moves to the first of the
 * nine, and from a removed card to the closest.
 */
export function useCardFocus(controller: CanvasController, drawing: Drawing, focused: string | undefined): void {
  const last = useRef(drawing);
  // Read while rendering: once a card is out of the DOM, nothing tells that it had the focus.
  const hadFocus = controller.overlay.contains(document.activeElement);
  useLayoutEffect(() => {
    const before = last.current.nodes;
    if (last.current === drawing) return;
    last.current = drawing;
    const was = before.find(({ id }) => id === focused);
    if (!was || !hadFocus) return;
    const { nodes } = drawing;
    const opened = was.shape === 'more' ? nodes.find(({ id }) => !before.some((node) => node.id === id)) : undefined;
    const next = opened ?? nodes.find(({ id }) => id === was.id) ?? closestNode(nodes, was);
    if (!next) return;
    focusCard(controller, nodes.indexOf(next));
    if (next.id === was.id && document.activeElement?.matches(':focus-visible')) controller.reveal(next.id);
  }, [controller, drawing, focused, hadFocus]);
}
