import './all-chains.css';
import {
  coverageFor,
  hasUnknownPriority,
  type LensInput,
  plural,
  subjectOf,
  visibleChains,
} from '@di-explorer/core/views';
import { Layers } from 'lucide-react';
import type { ReactNode } from 'react';
import { Mention } from '../../explanations/words.tsx';
import { Callout } from '../../ui/callout.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { NoMatches } from '../no-matches.tsx';
import { ChainCards } from './chain-cards.tsx';

export function AllChains(input: LensInput): ReactNode {
  const chains = visibleChains(input);
  const hidden = input.index.graph.chains.length - chains.length;
  const subject = subjectOf(input.view);
  const { isWhole } = coverageFor(input.index);
  if (chains.length === 0 && hidden > 0) return <NoMatches {...input} />;
  if (chains.length === 0) {
    return (
      <EmptyState icon={Layers} title={`No service is ${isWhole ? '' : 'known to be '}decorated`}>
        Give a service a <code>decorates</code> key, and its chain shows here in call order.
      </EmptyState>
    );
  }
  return (
    <div className="all-chains">
      {subject !== undefined && (
        <Callout>
          <Mention id={subject} /> is neither decorated nor a decorator{!isWhole && ', in what was read'}.
        </Callout>
      )}
      <p className="muted">
        In each chain a call runs from top to bottom, from the lowest priority to the highest. An indented layer
        decorates another id, so its priority does not compare with the rest.
        {chains.some(hasUnknownPriority) && ' A “?” is a priority that this input does not record.'}
        {hidden > 0 && ` The filters hide ${plural(hidden, 'chain')}.`}
      </p>
      <ChainCards {...input} chains={chains} />
    </div>
  );
}
