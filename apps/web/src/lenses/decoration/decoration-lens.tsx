import { hasComeTrue, predictOrder } from '@di-explorer/core/graph';
import {
  FORM_KEY,
  formatCount,
  LENSES,
  type LensInput,
  rankedChains,
  shownChain,
  showsGraph,
  TRIAL_KEYS,
  visibleChains,
} from '@di-explorer/core/views';
import { Layers } from 'lucide-react';
import type { ReactNode } from 'react';
import { FormSwitch } from '../form-switch.tsx';
import type { PageLens } from '../lens.ts';
import { AppliedNote } from '../order/applied.tsx';
import { OverviewButton } from '../overview-button.tsx';
import { AllChains } from './all-chains.tsx';
import { ChainView } from './chain-view.tsx';

function Toolbar(input: LensInput): ReactNode {
  const { chains } = input.index.graph;
  const chain = shownChain(input);
  return (
    <>
      {chain && (
        <OverviewButton lens="decoration">
          All chains <span className="count">{formatCount(chains.length)}</span>
        </OverviewButton>
      )}
      {chains.length > 0 && <FormSwitch view={input.view} label={chain ? 'Stack' : 'Cards'} />}
    </>
  );
}

function Main(input: LensInput): ReactNode {
  const chain = shownChain(input);
  return chain ? <ChainView {...input} chain={chain} /> : <AllChains {...input} />;
}

function Panel(input: LensInput): ReactNode {
  const chain = shownChain(input);
  return (
    chain && (
      <AppliedNote
        {...input}
        noun="chain"
        subject={chain.id}
        predict={(trial) => predictOrder(chain, trial)}
        hasComeTrue={(opened) => hasComeTrue(opened, chain)}
      />
    )
  );
}

export const decorationLens: PageLens = {
  ...LENSES.decoration,
  id: 'decoration',
  title: 'Decoration',
  question: 'What runs first, and why?',
  icon: Layers,
  keys: [FORM_KEY, ...TRIAL_KEYS],
  subjects: { title: 'Decorated ids', ids: (index) => rankedChains(index).map(({ id }) => id) },
  count: (input) => visibleChains(input).length,
  listsServices: (input) => shownChain(input) !== undefined,
  isOnCanvas: ({ view }) => showsGraph(view),
  Main,
  Toolbar,
  Panel,
};
