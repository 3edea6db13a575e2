import type { Scene } from '@di-explorer/core/views';
import { CanvasController } from './controller.ts';

const SCENE: Scene = {
  key: '',
  layout: { kind: 'tree', direction: 'right' },
  nodes: ['a', 'b', 'c'].map((id) => ({ id, shape: 'service', label: id })),
  edges: ['b', 'c'].map((to) => ({ from: 'a', to, kind: 'dependency', label: to })),
};

let rehearsed = false;

/** Draws a small scene out of sight, once. Cytoscape's first drawing takes several times as long as any later one. */
export function rehearseCanvas(): void {
  if (rehearsed) return;
  rehearsed = true;
  const container = document.createElement('div');
  container.style.cssText = 'position: fixed; top: 0; width: 400px; height: 200px; visibility: hidden';
  document.body.append(container);
  const controller = new CanvasController(container, () => {});
  controller.show(SCENE);
  // Cytoscape draws in the next frame.
  requestAnimationFrame(() =>
    setTimeout(() => {
      controller.destroy();
      container.remove();
    }),
  );
}
