import { type Chain, type ExplainedChain, explainChain, isAnonymous, shortClassName } from '@di-explorer/core/graph';
import {
  countCallers,
  formatCount,
  type LensInput,
  layerLabel,
  plural,
  shortPriorityText,
} from '@di-explorer/core/views';
import { TriangleAlert } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { ServiceName } from '../../ui/service-link.tsx';
import { ViewLink } from '../../ui/view-link.tsx';

const FIRST_CARDS = 90;
const CARD_LAYERS = 7;

function Findings({ chain }: { chain: ExplainedChain }): ReactNode {
  const { layers, ties } = chain;
  const bypassers = layers.slice(1).flatMap(({ callers }) => callers).length;
  const own = layers.some(({ role, node }) => role !== 'original' && node?.provider === 'app');
  const vendors = layers.some(({ node }) => node?.provider === 'vendor');
  return (
    <span className="chain-card-marks">
      <span className="count">{plural(countCallers(chain), 'caller')}</span>
      {own && vendors && <Badge tone="accent">my code</Badge>}
      {ties.length > 0 && <Badge tone="info">{plural(ties.length, 'tie')}</Badge>}
      {bypassers > 0 && (
        <Badge tone="warning" icon={TriangleAlert}>
          {plural(bypassers, 'bypasser')}
        </Badge>
      )}
      {layers.some(({ inner }) => inner === 'dropped') && (
        <Badge tone="warning" icon={TriangleAlert}>
          dropped inner
        </Badge>
      )}
    </span>
  );
}

function ChainCard({ id, index, visible }: Pick<LensInput, 'index' | 'visible'> & { id: string }): ReactNode {
  const chain = useMemo(() => explainChain(index, id), [index, id]);
  if (!chain) return null;
  const { layers } = chain;
  const shown = layers.length > CARD_LAYERS ? layers.slice(0, CARD_LAYERS - 1) : layers;
  return (
    <ViewLink className="chain-card" to={{ focus: id, select: undefined, open: [] }} title={id}>
      <ServiceName name={id} layout="stacked" />
      <span className="chain-card-layers">
        {shown.map((layer) => (
          <span key={layer.id} data-role={layer.role} data-filtered={!visible.has(layer.id) || undefined}>
            <span className="truncate">
              {layer.node?.class && (layer.role === 'original' || isAnonymous(layer.node))
                ? shortClassName(layer.node.class)
                : layerLabel(layer.name, id)}
            </span>{' '}
            <span className="count">{shortPriorityText(layer)}</span>{' '}
          </span>
        ))}
        {shown.length < layers.length && (
          <span data-role="more">{plural(layers.length - shown.length, 'more layer')}</span>
        )}
      </span>
      <Findings chain={chain} />
    </ViewLink>
  );
}

/** All chains at a glance, each as a small stack. */
export function ChainCards({ chains, index, visible }: LensInput & { chains: readonly Chain[] }): ReactNode {
  const [limit, setLimit] = useState(FIRST_CARDS);
  return (
    <>
      <ul className="chain-cards" aria-label="Decoration chains">
        {chains.slice(0, limit).map(({ id }) => (
          <li key={id}>
            <ChainCard id={id} index={index} visible={visible} />
          </li>
        ))}
      </ul>
      {chains.length > limit && (
        <Button onClick={() => setLimit(limit * 3)}>Show more ({formatCount(chains.length - limit)} left)</Button>
      )}
    </>
  );
}
