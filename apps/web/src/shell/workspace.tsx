import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLensShortcuts } from '../sidebar/lens-nav.tsx';
import { Sidebar } from '../sidebar/sidebar.tsx';
import { Stage } from '../stage/stage.tsx';
import { setView, useView } from '../state/view-store.ts';
import { ProblemsPanel, useProblemsShown } from '../status/problems.tsx';
import { IconButton } from '../ui/button.tsx';
import { ErrorBoundary } from '../ui/error-boundary.tsx';
import { useShortcut } from '../ui/use-shortcut.ts';
import { SidePane } from './side-pane.tsx';
import { useSidebarShown } from './sidebar-toggle.tsx';
import { INSPECTORS } from './slots.ts';
import { WarmUp } from './warm-up.ts';

function CloseInspector(): ReactNode {
  function close(): void {
    const { select, focus } = useView.getState();
    // The lens stays on its subject.
    setView({ select: undefined, focus: focus ?? select });
  }
  useShortcut('escape', close);
  return (
    <IconButton
      className="pane-close"
      size="small"
      icon={X}
      label="Close the inspector"
      shortcut="Esc"
      onClick={close}
    />
  );
}

function Inspectors(): ReactNode {
  const id = useView((view) => view.select);
  return id !== undefined && Object.entries(INSPECTORS).map(([name, Inspector]) => <Inspector key={name} id={id} />);
}

function InspectorPane(): ReactNode {
  if (useView((view) => view.select === undefined)) return null;
  return (
    <SidePane name="inspector" side="right" defaultSize={isNarrow() ? 290 : 360} minSize={260}>
      <aside className="pane" aria-label="Inspector">
        <ErrorBoundary>
          <Inspectors />
        </ErrorBoundary>
        <CloseInspector />
      </aside>
    </SidePane>
  );
}

const isNarrow = (): boolean => window.innerWidth < 1200;

function SidebarPane(): ReactNode {
  if (!useSidebarShown()) return null;
  return (
    <SidePane name="sidebar" side="left" defaultSize={isNarrow() ? 240 : 272} minSize={220}>
      <aside className="pane" aria-label="Sidebar">
        <ErrorBoundary>
          <Sidebar />
        </ErrorBoundary>
      </aside>
    </SidePane>
  );
}

function ProblemsPane(): ReactNode {
  if (!useProblemsShown()) return null;
  return (
    <SidePane name="problems" side="bottom" defaultSize={280} minSize={120}>
      <ProblemsPanel />
    </SidePane>
  );
}

export function Workspace(): ReactNode {
  useLensShortcuts();
  return (
    <div className="workspace">
      <SidebarPane />
      <div className="pane-rest workspace-middle">
        <main className="pane-rest pane stage">
          <ErrorBoundary>
            <Stage />
          </ErrorBoundary>
        </main>
        <ProblemsPane />
      </div>
      <InspectorPane />
      <WarmUp />
    </div>
  );
}
