import type { GraphIndex } from '@di-explorer/core/graph';
import { foldScene, type LensInput, type Scene } from '@di-explorer/core/views';
import { Pin } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../../ui/button.tsx';
import { lensPatch } from '../active-lens.ts';
import type { PageLens } from '../lens.ts';
import { pin } from './board-store.ts';

function servicesOf(index: GraphIndex, scene: Scene | undefined): string[] {
  return (
    scene?.nodes.flatMap(({ service }) => (service !== undefined && index.nodes.has(service) ? service : [])) ?? []
  );
}

/** Takes a lens's whole scene to the Board. `drawn` is the scene where the canvas shows it. */
export function PinViewButton({ lens, input, drawn }: { lens: PageLens; input: LensInput; drawn?: Scene }): ReactNode {
  const { index, view } = input;
  const hasServices = drawn
    ? servicesOf(index, drawn).length > 0
    : (lens.listsServices?.(input) ?? view.extra.has('name'));
  function pinAll(): void {
    const scene = drawn ?? lens.scene(input);
    pin(index, servicesOf(index, scene && foldScene(scene, view.open)), lensPatch('board'));
  }
  return hasServices && <IconButton icon={Pin} label="Pin this view to the Board" onClick={pinAll} />;
}
