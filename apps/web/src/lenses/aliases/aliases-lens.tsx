import '../lens-answer.css';
import './aliases.css';
import { aliasIds, FORM_KEY, knownSubject, LENSES, type LensInput, showsGraph } from '@di-explorer/core/views';
import { Link2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { FormSwitch } from '../form-switch.tsx';
import type { PageLens } from '../lens.ts';
import { OverviewButton } from '../overview-button.tsx';
import { AliasList } from './alias-list.tsx';
import { AliasPanel } from './alias-panel.tsx';

function Toolbar(input: LensInput): ReactNode {
  if (knownSubject(input) !== undefined) return <OverviewButton lens="aliases">All aliases</OverviewButton>;
  return aliasIds(input.index).length > 0 && <FormSwitch view={input.view} label="List" />;
}

function Panel(input: LensInput): ReactNode {
  const id = knownSubject(input);
  return id !== undefined && <AliasPanel {...input} id={id} />;
}

export const aliasesLens: PageLens = {
  ...LENSES.aliases,
  id: 'aliases',
  title: 'Aliases',
  question: 'What does this name end at, and would get() work?',
  icon: Link2,
  keys: [FORM_KEY],
  subjects: { title: 'Aliases', ids: aliasIds },
  isOnCanvas: (input) => knownSubject(input) !== undefined || showsGraph(input.view),
  Main: AliasList,
  Toolbar,
  Panel,
};
