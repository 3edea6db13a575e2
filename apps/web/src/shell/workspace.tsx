import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { Stage } from '../stage/stage.tsx';
import { setView, useView } from '../state/view-store.ts';
import { IconButton } from '../ui/button.tsx';
import { ErrorBoundary } from '../ui/error-boundary.tsx';
import { LensNav } from './lens-nav.tsx';
import { INSPECTORS } from './slots.ts';

export function Workspace(): ReactNode {
  const select = useView((view) => view.select);
  return (
    <Group className="workspace">
      <Panel id="sidebar" defaultSize={250} minSize={200} groupResizeBehavior="preserve-pixel-size">
        <aside className="pane" aria-label="Sidebar">
          <LensNav />
        </aside>
      </Panel>
      <Separator className="pane-separator" aria-label="Resize the sidebar" />
      <Panel id="stage" minSize={360}>
        <main className="pane stage">
          <ErrorBoundary>
            <Stage />
          </ErrorBoundary>
        </main>
      </Panel>
      {select !== undefined && (
        <>
          <Separator className="pane-separator" aria-label="Resize the inspector" />
          <Panel id="inspector" defaultSize={340} minSize={260} groupResizeBehavior="preserve-pixel-size">
            <aside className="pane" aria-label="Inspector">
              <ErrorBoundary>
                {Object.entries(INSPECTORS).map(([name, Inspector]) => (
                  <Inspector key={name} id={select} />
                ))}
              </ErrorBoundary>
              <IconButton
                className="pane-close"
                size="small"
                icon={X}
                label="Close the inspector"
                onClick={() => setView({ select: undefined })}
              />
            </aside>
          </Panel>
        </>
      )}
    </Group>
  );
}
