import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Group, Panel, type PanelProps, Separator } from 'react-resizable-panels';
import { useLensShortcuts } from '../sidebar/lens-nav.tsx';
import { Sidebar } from '../sidebar/sidebar.tsx';
import { Stage } from '../stage/stage.tsx';
import { preferences } from '../state/preferences.ts';
import { setView, useView } from '../state/view-store.ts';
import { ProblemsPanel, useProblemsShown } from '../status/problems.tsx';
import { IconButton } from '../ui/button.tsx';
import { ErrorBoundary } from '../ui/error-boundary.tsx';
import { useShortcut } from '../ui/use-shortcut.ts';
import { useSidebarShown } from './sidebar-toggle.tsx';
import { INSPECTORS } from './slots.ts';
import { useWarmUp } from './warm-up.ts';

/** A panel that keeps its size in pixels, also between visits once the user has changed it. */
function SidePanel({ id, size, ...rest }: PanelProps & { id: string; size: number }): ReactNode {
  const key = `${id}-size`;
  const [defaultSize] = useState(() => Number(preferences.getItem(key)) || size);
  return (
    <Panel
      id={id}
      defaultSize={defaultSize}
      groupResizeBehavior="preserve-pixel-size"
      onResize={({ inPixels }) => {
        if (document.activeElement?.matches('.pane-separator')) preferences.setItem(key, String(Math.round(inPixels)));
      }}
      {...rest}
    />
  );
}

function InspectorPane({ id }: { id: string }): ReactNode {
  // The lens stays on its subject.
  const close = (): void => setView({ select: undefined, focus: useView.getState().focus ?? id });
  useShortcut('escape', close);
  return (
    <aside className="pane" aria-label="Inspector">
      <ErrorBoundary>
        {Object.entries(INSPECTORS).map(([name, Inspector]) => (
          <Inspector key={name} id={id} />
        ))}
      </ErrorBoundary>
      <IconButton
        className="pane-close"
        size="small"
        icon={X}
        label="Close the inspector"
        shortcut="Esc"
        onClick={close}
      />
    </aside>
  );
}

export function Workspace(): ReactNode {
  const select = useView((view) => view.select);
  const problemsShown = useProblemsShown();
  const sidebarShown = useSidebarShown();
  useLensShortcuts();
  useWarmUp();
  const narrow = window.innerWidth < 1200;
  return (
    <Group className="workspace">
      {sidebarShown && (
        <>
          <SidePanel id="sidebar" size={narrow ? 240 : 272} minSize={220}>
            <aside className="pane" aria-label="Sidebar">
              <ErrorBoundary>
                <Sidebar />
              </ErrorBoundary>
            </aside>
          </SidePanel>
          <Separator className="pane-separator" aria-label="Resize the sidebar" />
        </>
      )}
      <Panel id="middle" minSize={360}>
        <Group orientation="vertical">
          <Panel id="stage" minSize={200}>
            <main className="pane stage">
              <ErrorBoundary>
                <Stage />
              </ErrorBoundary>
            </main>
          </Panel>
          {problemsShown && (
            <>
              <Separator className="pane-separator" aria-label="Resize the problems" />
              <SidePanel id="problems" size={280} minSize={120}>
                <ProblemsPanel />
              </SidePanel>
            </>
          )}
        </Group>
      </Panel>
      {select !== undefined && (
        <>
          <Separator className="pane-separator" aria-label="Resize the inspector" />
          <SidePanel id="inspector" size={narrow ? 290 : 360} minSize={260}>
            <InspectorPane id={select} />
          </SidePanel>
        </>
      )}
    </Group>
  );
}
