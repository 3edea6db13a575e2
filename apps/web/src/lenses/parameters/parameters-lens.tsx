import { valueText } from '@di-explorer/core/graph';
import { LENSES, type LensInput, parametersInView, parametersOf, shownParameter } from '@di-explorer/core/views';
import { Percent } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '../../ui/badge.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { PagedList } from '../../ui/paged-list.tsx';
import type { PageLens } from '../lens.ts';
import { NoMatches } from '../no-matches.tsx';
import { BackToAll, NameRow, SheetCard } from '../sheet-parts.tsx';
import { ParameterDetail } from './parameter-detail.tsx';

/** More than a row can show. A parameter may hold a whole bundle's configuration. */
const PREVIEW_LENGTH = 160;

function AllParameters(input: LensInput): ReactNode {
  if (parametersOf(input.index).size === 0) {
    return (
      <EmptyState icon={Percent} title="This container declares no parameters">
        They go under <code>parameters</code> in a service file.
      </EmptyState>
    );
  }
  const parameters = parametersInView(input).sort((a, b) => (b.count ?? 0) - (a.count ?? 0));
  if (parameters.length === 0) return <NoMatches index={input.index} />;
  return (
    <div className="sheet">
      <SheetCard title="Most used first" note="users">
        <PagedList label="All parameters" items={parameters} moreClassName="sheet-row">
          {({ name, value, deprecated, count }) => (
            <NameRow key={name} name={name} count={count}>
              <span className="sheet-fill sheet-name truncate">
                {name} {deprecated && <Badge tone="warning">deprecated</Badge>}
              </span>
              <code className="sheet-fill muted truncate">{valueText(value).slice(0, PREVIEW_LENGTH)}</code>
            </NameRow>
          )}
        </PagedList>
      </SheetCard>
    </div>
  );
}

function Main(input: LensInput): ReactNode {
  const use = shownParameter(input);
  return use ? <ParameterDetail key={use.parameter.name} use={use} {...input} /> : <AllParameters {...input} />;
}

export const parametersLens: PageLens = {
  ...LENSES.parameters,
  id: 'parameters',
  title: 'Parameters',
  question: 'What is its value, and who uses it?',
  icon: Percent,
  keys: ['name'],
  names: { title: 'Parameters', list: parametersInView },
  isOnCanvas: () => false,
  Main,
  Toolbar: ({ view }) => <BackToAll view={view} label="All parameters" />,
};
