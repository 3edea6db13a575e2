import './stack.css';
import type { ExplainedChain, ExplainedLayer } from '@di-explorer/core/graph';
import {
  countCallers,
  formatCount,
  type LensInput,
  moveTo,
  peersOf,
  plural,
  tieMarks,
  trialPatch,
} from '@di-explorer/core/views';
import { CornerDownRight, Users } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { MentionList } from '../../explanations/mention-list.tsx';
import { Mention } from '../../explanations/words.tsx';
import { setView } from '../../state/view-store.ts';
import { RowStack, StackRow } from '../order/row-stack.tsx';
import { useRowDrag } from '../order/use-row-drag.ts';
import { LayerCard } from './layer-card.tsx';
import { InsertButton, type LayerProps } from './layer-controls.tsx';

function callersOf(layer: ExplainedLayer | undefined, visible: ReadonlySet<string>): { ids: string[]; hidden: string } {
  const all = layer?.callers.map(({ id }) => id) ?? [];
  const ids = all.filter((id) => visible.has(id));
  return { ids, hidden: ids.length < all.length ? ` (${formatCount(all.length - ids.length)} hidden by filters)` : '' };
}

function Entry({ chain, visible }: { chain: ExplainedChain; visible: ReadonlySet<string> }): ReactNode {
  const count = countCallers(chain);
  const omitted = chain.layers[0]?.node?.omittedUsers;
  const { ids, hidden } = callersOf(chain.layers[0], visible);
  return (
    <p className="stack-entry">
      <Users aria-hidden />
      <span>
        {count === 0 ? 'No service here asks for ' : `${plural(count, 'caller')} of `}
        <Mention id={chain.id} label={chain.id} />
        {ids.length > 0 && ': '}
        <MentionList ids={ids} first={2} />
        {hidden}
        {omitted !== undefined && ` (${formatCount(omitted)} left out of this snapshot)`}
      </span>
    </p>
  );
}

function Bypassers({ layer, visible }: { layer: ExplainedLayer; visible: ReadonlySet<string> }): ReactNode {
  if (layer.position === 1 || layer.callers.length === 0) return null;
  const { ids, hidden } = callersOf(layer, visible);
  return (
    <p className="layer-bypass">
      <CornerDownRight aria-hidden />
      <span>
        {ids.length > 0 ? <MentionList ids={ids} first={2} /> : plural(layer.callers.length, 'caller')}
        {hidden} {layer.callers.length === 1 ? 'enters here and skips' : 'enter here and skip'}{' '}
        {plural(layer.position - 1, 'layer')}{' '}
      </span>
    </p>
  );
}

/** One chain in call order. A layer that fails the filters is set back, never left out: the order must stay true. */
export function Stack({ view, visible, chain, ...tried }: LensInput & Omit<LayerProps, 'layer'>): ReactNode {
  const list = useRef<HTMLOListElement>(null);
  const { drag, startDrag } = useRowDrag<ExplainedLayer>(
    list,
    (layer) => peersOf(chain, layer),
    (layer, gap) => setView(trialPatch(moveTo(chain, layer, gap))),
  );
  const { layers } = chain;
  const ties = tieMarks(chain);
  const isMixed = layers.some(({ node }) => node?.provider === 'vendor');
  const triedId = tried.trial && 'layer' in tried.trial ? tried.trial.layer : undefined;

  return (
    <RowStack
      label="Decoration order"
      list={list}
      rows={layers}
      selected={view.select}
      hasTies={ties.size > 0}
      isDragging={drag !== undefined}
      head={<Entry chain={chain} visible={visible} />}
    >
      {(layer) => {
        const props = { chain, layer, trial: tried.trial, prediction: tried.prediction };
        return (
          <StackRow
            key={layer.id}
            tie={ties.get(layer.position)}
            aria-current={layer.id === view.select || undefined}
            data-role={layer.role}
            data-faded={layer.cutOff || !visible.has(layer.id) || undefined}
            data-cut={layer.cutOff || undefined}
            data-tried={layer.id === triedId || undefined}
            data-dragged={layer === drag?.row || undefined}
            data-drop={layer.position === drag?.dropAt || undefined}
          >
            <div className="layer-arrow">
              <InsertButton {...props} />
              <Bypassers layer={layer} visible={visible} />
            </div>
            <LayerCard
              {...props}
              isMovable={peersOf(chain, layer).length > 1}
              isMixed={isMixed}
              style={layer === drag?.row ? { translate: `0 ${drag.offset}px` } : undefined}
              onPointerDown={(event) => startDrag(event, layer)}
            />
          </StackRow>
        );
      }}
    </RowStack>
  );
}
