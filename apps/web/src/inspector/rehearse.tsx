import type { GraphIndex } from '@di-explorer/core/graph';
import { TooltipProvider } from '@radix-ui/react-tooltip';
import { Activity } from 'react';
import { createRoot } from 'react-dom/client';
import { useSession } from '../state/session.ts';
import { Inspector } from './inspector.tsx';

const REHEARSAL_MS = 2000;

let rehearsed = false;

/** Renders the inspector once outside the page, with no effects. Its first render takes several times as long as any later. */
export function rehearseInspector({ graph }: GraphIndex): void {
  const id = graph.nodes.find((node) => node.arguments?.length)?.id;
  if (rehearsed || id === undefined) return;
  rehearsed = true;
  const root = createRoot(document.createElement('div'));
  root.render(
    <Activity mode="hidden">
      <TooltipProvider>
        <Inspector id={id} />
      </TooltipProvider>
    </Activity>,
  );
  // It cannot render without a graph.
  const stop = useSession.subscribe(({ index }) => index === undefined && end());
  function end(): void {
    stop();
    root.unmount();
  }
  setTimeout(end, REHEARSAL_MS);
}
