import './passes.css';
import { PASS_GROUPS, type PassUse, passKind, shortClassName, summarisePass } from '@di-explorer/core/graph';
import { formatCount, LENSES, type LensInput, passesOf, shownPass } from '@di-explorer/core/views';
import { ListOrdered } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { KernelOffer } from '../../status/kernel.tsx';
import { Badge } from '../../ui/badge.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { ServiceName } from '../../ui/service-link.tsx';
import type { PageLens } from '../lens.ts';
import { BackToAll, NameRow, SheetCard } from '../sheet-parts.tsx';
import { PassDetail } from './pass-detail.tsx';

const hasActed = ({ touched, hasThrown }: PassUse): boolean => touched.length > 0 || hasThrown;

function Group({ title, passes }: { title: string; passes: PassUse[] }): ReactNode {
  const [showsIdle, setShowsIdle] = useState(false);
  const shown = passes.filter((pass) => showsIdle || hasActed(pass) || pass.group === 'own');
  if (passes.length === 0) return null;
  return (
    <SheetCard title={title} note="in the order in which they ran">
      <ol aria-label={title}>
        {shown.map((pass) => (
          <NameRow key={pass.class} name={pass.class} count={pass.touched.length}>
            <span className="sheet-position count">{pass.position}</span>
            <span className="sheet-fill">
              <ServiceName name={pass.class} layout="stacked" />
            </span>
            {pass.hasThrown && <Badge tone="danger">threw</Badge>}
            <span className="pass-summary muted truncate">{summarisePass(pass)}</span>
            <Badge>{passKind(pass)}</Badge>
          </NameRow>
        ))}
      </ol>
      {shown.length < passes.length && (
        <button type="button" className="sheet-row text-link" onClick={() => setShowsIdle(true)}>
          Show {formatCount(passes.length - shown.length)} that touched no service
        </button>
      )}
    </SheetCard>
  );
}

function Main(input: LensInput): ReactNode {
  const passes = passesOf(input.index);
  const pass = shownPass(input);
  if (pass) return <PassDetail key={pass.class} pass={pass} {...input} />;
  if (passes.length === 0) {
    return (
      <EmptyState icon={ListOrdered} title="Only the real kernel knows what its passes do">
        <KernelOffer />
      </EmptyState>
    );
  }
  return (
    <div className="sheet">
      {Object.entries(PASS_GROUPS).map(([group, title]) => (
        <Group key={group} title={title} passes={passes.filter((it) => it.group === group)} />
      ))}
    </div>
  );
}

export const passesLens: PageLens = {
  ...LENSES.passes,
  id: 'passes',
  title: 'Passes',
  question: 'Which extension or compiler pass did what?',
  icon: ListOrdered,
  keys: ['name'],
  isListedFor: ({ graph }) => graph.passes !== undefined,
  names: {
    title: 'Passes',
    list: ({ index }) =>
      passesOf(index)
        .filter(hasActed)
        .map((pass) => ({ name: pass.class, label: shortClassName(pass.class), count: pass.touched.length })),
  },
  isOnCanvas: () => false,
  Main,
  Toolbar: ({ view }) => <BackToAll view={view} label="All passes" />,
};
