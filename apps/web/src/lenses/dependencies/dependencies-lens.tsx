import './dependencies.css';
import {
  DEPENDENCY_KEYS,
  defaultDirection,
  formatCount,
  LENSES,
  type LensInput,
  optionsOf,
} from '@di-explorer/core/views';
import { Waypoints } from 'lucide-react';
import type { ReactNode } from 'react';
import { UnknownWiring } from '../../explanations/unknown-wiring.tsx';
import { setView } from '../../state/view-store.ts';
import { Segmented } from '../../ui/segmented.tsx';
import type { PageLens } from '../lens.ts';
import { Busiest } from './busiest.tsx';
import { CycleList, NoCycles } from './cycles.tsx';
import { NoPaths, PathControls, PathsSummary } from './paths.tsx';

const MODES = [
  { value: 'neighbours', label: 'Neighbours' },
  { value: 'paths', label: 'Paths' },
  { value: 'cycles', label: 'Cycles' },
] as const;

const DEPTHS = ['1', '2', '3', 'all'].map((value) => ({ value, label: value === 'all' ? 'All' : value }));

function NeighbourControls({ subject, ...input }: LensInput & { subject: string }): ReactNode {
  const { links, direction, depth } = optionsOf(input);
  const counted = (label: string, side: 'needs' | 'users'): ReactNode => (
    <>
      {label} <span className="count">{formatCount(links.of(input.index.resolve(subject), side).length)}</span>
    </>
  );
  const set = (key: string, value: string, standard: string): void =>
    setView({ open: [], extra: { [key]: value === standard ? undefined : value } });
  return (
    <>
      <Segmented
        label="Direction"
        value={direction}
        options={[
          { value: 'users', label: counted('Used by', 'users') },
          { value: 'both', label: 'Both' },
          { value: 'needs', label: counted('Needs', 'needs') },
        ]}
        onChange={(value) => set('direction', value, defaultDirection({ depth, links, subject }, input.index))}
      />
      <span aria-hidden className="section-title dependency-depth">
        Depth
      </span>
      <Segmented
        label="Depth"
        value={input.view.extra.get('depth') ?? '1'}
        options={DEPTHS}
        onChange={(value) => set('depth', value, '1')}
      />
    </>
  );
}

function Toolbar(input: LensInput): ReactNode {
  const { show, subject } = optionsOf(input);
  return (
    <>
      <Segmented
        label="Show"
        value={show}
        options={MODES}
        onChange={(mode) =>
          setView({
            open: [],
            extra: { show: mode === 'neighbours' ? undefined : mode, to: undefined, cycle: undefined },
          })
        }
      />
      <div className="dependency-controls">
        {show === 'neighbours' && subject !== undefined && <NeighbourControls {...input} subject={subject} />}
        {show === 'paths' && <PathControls {...input} />}
      </div>
    </>
  );
}

function isOnCanvas(input: LensInput): boolean {
  const { show, subject } = optionsOf(input);
  return show !== 'neighbours' || subject !== undefined;
}

function Main(input: LensInput): ReactNode {
  const Shown = { neighbours: Busiest, paths: NoPaths, cycles: NoCycles }[optionsOf(input).show];
  return <Shown {...input} />;
}

function Panel(input: LensInput): ReactNode {
  const Shown = { neighbours: UnknownWiring, paths: PathsSummary, cycles: CycleList }[optionsOf(input).show];
  return <Shown {...input} />;
}

export const dependenciesLens: PageLens = {
  ...LENSES.dependencies,
  id: 'dependencies',
  title: 'Dependencies',
  question: 'What does it need, and who needs it?',
  icon: Waypoints,
  keys: DEPENDENCY_KEYS,
  isOnCanvas,
  Main,
  Toolbar,
  Panel,
};
