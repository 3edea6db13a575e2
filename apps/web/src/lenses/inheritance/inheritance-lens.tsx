import '../lens-answer.css';
import { declaredName, type GraphIndex, splitName } from '@di-explorer/core/graph';
import { Network } from 'lucide-react';
import type { ReactNode } from 'react';
import { perGraph } from '../../state/per-graph.ts';
import { EmptyState } from '../../ui/empty-state.tsx';
import type { Lens, LensInput } from '../lens.ts';
import { NoMatches } from '../no-matches.tsx';
import { OverviewButton } from '../overview-button.tsx';
import { allFamilies, membershipOf, shownMember } from './families.ts';
import { familyScene } from './family-scene.ts';
import { InheritancePanel } from './inheritance-panel.tsx';

const children = perGraph((index: GraphIndex) =>
  allFamilies(index).flatMap(({ members }) => members.flatMap(({ id, parent }) => (parent === undefined ? [] : id))),
);

function heading(input: LensInput): string {
  const member = shownMember(input);
  return member ? `Family of ${splitName(declaredName(input.index, member.id)).short}` : 'Parents and children';
}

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

export const inheritanceLens: Lens = {
  id: 'inheritance',
  title: 'Inheritance',
  question: 'What does this child get from its parents?',
  icon: Network,
  subjects: { title: 'Children', ids: children },
  covers: (index, id) => membershipOf(index, id) !== undefined,
  heading,
  scene: familyScene,
  Main,
  Toolbar,
  Panel: InheritancePanel,
};
