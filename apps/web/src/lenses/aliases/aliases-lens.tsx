import '../lens-answer.css';
import './aliases.css';
import { splitName } from '@di-explorer/core/graph';
import { Link2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Scene } from '../../canvas/scene.ts';
import { subjectOf } from '../../state/view.ts';
import { FORM_KEY, FormSwitch, showsGraph } from '../form-switch.tsx';
import type { Lens, LensInput } from '../lens.ts';
import { OverviewButton } from '../overview-button.tsx';
import { aliasIds } from './alias-groups.ts';
import { AliasList } from './alias-list.tsx';
import { AliasPanel } from './alias-panel.tsx';
import { aliasScene, allAliasesScene } from './alias-scene.ts';

function shownId({ index, view }: LensInput): string | undefined {
  const subject = subjectOf(view);
  return subject !== undefined && index.nodes.has(subject) ? subject : undefined;
}

function scene(input: LensInput): Scene | undefined {
  const id = shownId(input);
  if (id !== undefined) return aliasScene(input, id);
  return showsGraph(input.view) ? allAliasesScene(input) : undefined;
}

function heading(input: LensInput): string {
  const id = shownId(input);
  if (id === undefined) return 'Aliases';
  const { short } = splitName(id);
  return input.index.nodes.get(id)?.kind === 'alias' ? `Where ${short} leads` : `Names of ${short}`;
}

function Toolbar(input: LensInput): ReactNode {
  if (shownId(input) !== undefined) return <OverviewButton lens="aliases">All aliases</OverviewButton>;
  return aliasIds(input.index).length > 0 && <FormSwitch view={input.view} label="List" />;
}

function Panel(input: LensInput): ReactNode {
  const id = shownId(input);
  return id !== undefined && <AliasPanel {...input} id={id} />;
}

export const aliasesLens: Lens = {
  id: 'aliases',
  title: 'Aliases',
  question: 'What does this name end at, and would get() work?',
  icon: Link2,
  keys: [FORM_KEY],
  subjects: { title: 'Aliases', ids: aliasIds },
  heading,
  scene,
  picture: allAliasesScene,
  Main: AliasList,
  Toolbar,
  Panel,
};
