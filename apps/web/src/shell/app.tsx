import './app.css';
import type { ReactNode } from 'react';
import { DropZone } from '../projects/drop-zone.tsx';
import { OpenDialog } from '../projects/open-dialog.tsx';
import { useSession } from '../state/session.ts';
import { Banners } from '../status/banners.tsx';
import { NoGraph } from '../status/no-graph.tsx';
import { Tooltip } from '../ui/tooltip.tsx';
import { OVERLAYS } from './slots.ts';
import { TopBar } from './top-bar.tsx';
import { Workspace } from './workspace.tsx';

export function App(): ReactNode {
  const loaded = useSession((session) => session.index !== undefined);
  return (
    <div className="app">
      <TopBar />
      <Banners />
      <DropZone />
      <OpenDialog />
      {loaded && Object.entries(OVERLAYS).map(([name, Overlay]) => <Overlay key={name} />)}
      {loaded ? (
        <Workspace />
      ) : (
        <main className="pane stage">
          <NoGraph />
        </main>
      )}
      <Tooltip />
    </div>
  );
}
