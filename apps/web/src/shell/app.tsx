import './app.css';
import { TooltipProvider } from '@radix-ui/react-tooltip';
import type { ReactNode } from 'react';
import { useSession } from '../state/session.ts';
import { OVERLAYS, TOP_BAR_ACTIONS } from './slots.ts';
import { Workspace } from './workspace.tsx';

export function App(): ReactNode {
  const loaded = useSession((session) => session.index !== undefined);
  return (
    <TooltipProvider delayDuration={400}>
      <div className="app">
        <header className="top-bar">
          {loaded && Object.entries(TOP_BAR_ACTIONS).map(([name, Action]) => <Action key={name} />)}
        </header>
        {loaded && Object.entries(OVERLAYS).map(([name, Overlay]) => <Overlay key={name} />)}
        {loaded && <Workspace />}
      </div>
    </TooltipProvider>
  );
}
