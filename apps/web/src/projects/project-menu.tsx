import '../ui/menu.css';
import './projects.css';
import * as Menu from '@radix-ui/react-dropdown-menu';
import { Check, ChevronsUpDown, FolderOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { environmentPatch } from '../compare/switch-environment.ts';
import { showProject } from '../state/open-project.ts';
import { useSession } from '../state/session.ts';
import { setView, useView } from '../state/view-store.ts';
import { Button } from '../ui/button.tsx';
import { showOpenDialog } from './open-dialog.tsx';
import { distinctName } from './project-choices.ts';

interface PickerProps {
  label: string;
  value: string | undefined;
  choices: { value: string; name: string; note?: string }[];
  onPick: (value: string) => void;
  children?: ReactNode;
}

function Picker({ label, value, choices, onPick, children }: PickerProps): ReactNode {
  const shown = choices.find((choice) => choice.value === value)?.name ?? value ?? 'None';
  if (choices.length < 2 && !children) return <span className="picker picker-fixed truncate">{shown}</span>;
  return (
    <Menu.Root modal={false}>
      <Menu.Trigger asChild>
        <Button variant="ghost" className="picker" aria-label={`${label}: ${shown}`}>
          <span className="truncate">{shown}</span>
          <ChevronsUpDown aria-hidden />
        </Button>
      </Menu.Trigger>
      <Menu.Portal>
        <Menu.Content className="floating menu" align="start" sideOffset={6} collisionPadding={8}>
          <Menu.RadioGroup value={value} onValueChange={(picked) => picked !== value && onPick(picked)}>
            {choices.map((choice) => (
              <Menu.RadioItem key={choice.value} value={choice.value} className="menu-item">
                <Check aria-hidden />
                <span className="truncate">{choice.name}</span>
                {choice.note && <span className="count"> {choice.note}</span>}
              </Menu.RadioItem>
            ))}
          </Menu.RadioGroup>
          {children}
        </Menu.Content>
      </Menu.Portal>
    </Menu.Root>
  );
}

export function ProjectMenu(): ReactNode {
  const { backend, projects, project, environment } = useSession();
  if (!projects) return null;
  return (
    <>
      <Picker
        label="Project"
        value={project?.id}
        choices={projects.map((it) => ({
          value: it.id,
          name: distinctName(it, projects),
          note: it.kind.replaceAll('-', ' '),
        }))}
        onPick={showProject}
      >
        {backend?.folders && (
          <>
            <Menu.Separator />
            <Menu.Item className="menu-item" onSelect={showOpenDialog}>
              <FolderOpen aria-hidden />
              Open a folder or file…
            </Menu.Item>
          </>
        )}
      </Picker>
      {project && (
        <>
          <span aria-hidden className="picker-slash" />
          <Picker
            label="Environment"
            value={environment}
            choices={project.environments.map((name) => ({ value: name, name }))}
            onPick={(env) => setView(environmentPatch(useView.getState(), environment, env))}
          />
        </>
      )}
    </>
  );
}
