import '../lens-answer.css';
import type { GraphIndex } from '@di-explorer/core/graph';
import { allFamilies, LENSES, type LensInput, perGraph, shownMember } from '@di-explorer/core/views';
import { Network } from 'lucide-react';
import type { ReactNode } from 'react';
import { EmptyState } from '../../ui/empty-state.tsx';
import type { PageLens } from '../lens.ts';
import { NoMatches } from '../no-matches.tsx';
import { OverviewButton } from '../overview-button.tsx';
import { InheritancePanel } from './inheritance-panel.tsx';

const children = perGraph((index: GraphIndex) =>
  allFamilies(index).flatMap(({ members }) => members.flatMap(({ id, parent }) => (parent === undefined ? [] : id))),
);

function Toolbar(input: LensInput): ReactNode {
  return shownMember(input) && <OverviewButton lens="inheritance">All families</OverviewButton>;
}

function Main(input: LensInput): ReactNode {
  const { project } = input.index.graph;
  if (allFamilies(input.index).length > 0) return <NoMatches {...input} />;
  const isDumpAlone = project.sources?.every(({ kind }) => kind === 'dump') && project.sources.length > 0;
  return isDumpAlone ? (
    <EmptyState icon={Network} title="A debug dump does not record parents">
      Open the app’s folder instead: its config and the compiler log name them.
    </EmptyState>
  ) : (
    <EmptyState icon={Network} title="No service has a parent">
      Give a service a <code>parent</code> key, and what it inherits shows here.
    </EmptyState>
  );
}

export const inheritanceLens: PageLens = {
  ...LENSES.inheritance,
  id: 'inheritance',
  title: 'Inheritance',
  question: 'What does this child get from its parents?',
  icon: Network,
  subjects: { title: 'Children', ids: children },
  Main,
  Toolbar,
  Panel: InheritancePanel,
};
