import './layer-card.css';
import { deprecationOf, recordName, shortClassName } from '@di-explorer/core/graph';
import { nameParts, plural, priorityText } from '@di-explorer/core/views';
import { LockOpen, TriangleAlert } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { Words } from '../../explanations/words.tsx';
import { useIndex, useSession } from '../../state/session.ts';
import { Badge } from '../../ui/badge.tsx';
import { Breakable } from '../../ui/breakable.tsx';
import { SourceLink } from '../../ui/source-link.tsx';
import { ViewLink } from '../../ui/view-link.tsx';
import { type LayerProps, MoveHandle, PriorityField } from './layer-controls.tsx';
import { Swallowed } from './method-table.tsx';

function FullName({ name, chainId }: { name: string; chainId: string }): ReactNode {
  const parts = nameParts(name, chainId);
  return parts.map(({ text, distinct }, at) => (
    <span key={String(at)} className={distinct ? undefined : 'layer-namespace'}>
      <Breakable text={text.replace(/\.$/, '')} />
      {text.endsWith('.') && <span className={parts[at + 1]?.distinct ? undefined : 'layer-namespace'}>.</span>}
      <wbr />
    </span>
  ));
}

function Marks({ chain, layer, isMixed }: Pick<LayerCardProps, 'chain' | 'layer' | 'isMixed'>): ReactNode {
  const { id, node, position, inner, cutOff } = layer;
  const index = useIndex();
  const problems = index.problemsOf(id).filter(({ severity }) => severity !== 'info').length;
  const change = useSession((session) => session.changes?.get(id));
  const warnings = [
    inner === 'dropped' && 'drops its inner service',
    node?.conditional && 'conditional',
    deprecationOf(node) && 'deprecated',
    node?.stale && `${node.stale.change} since ${recordName(index.graph)}`,
    change !== node?.stale?.change && change,
  ].filter((text) => typeof text === 'string');
  return (
    <>
      {position === 1 && (chain.doubt ? <Badge>first of those known</Badge> : <Badge tone="success">runs first</Badge>)}
      {cutOff && <Badge>never reached</Badge>}
      {isMixed && node?.provider === 'app' && <Badge tone="accent">my code</Badge>}
      {node?.public && <Badge icon={LockOpen}>public</Badge>}
      {warnings.map((text) => (
        <Badge key={text} tone="warning" icon={TriangleAlert}>
          {text}
        </Badge>
      ))}
      {problems > 0 && <Badge tone="danger">{plural(problems, 'problem')}</Badge>}
    </>
  );
}

interface LayerCardProps extends LayerProps, Pick<ComponentProps<'div'>, 'style' | 'onPointerDown'> {
  isMovable: boolean;
  /** The chain holds layers of both the app and its vendors. */
  isMixed: boolean;
}

export function LayerCard({ isMovable, isMixed, style, onPointerDown, ...props }: LayerCardProps): ReactNode {
  const { chain, layer } = props;
  const { id, name, node, source } = layer;
  const isOutsideInput = node?.kind === 'external' || node?.kind === 'missing';
  return (
    <div className="layer-card" data-movable={isMovable || undefined} style={style} onPointerDown={onPointerDown}>
      {isMovable && <MoveHandle {...props} />}
      <span className="layer-position">{layer.position} </span>
      <div className="layer-text">
        <p className="layer-line">
          <ViewLink className="layer-name" aria-label={name} to={{ select: id, focus: chain.id }} draggable={false}>
            <FullName name={name} chainId={chain.id} />
          </ViewLink>{' '}
          <Marks chain={chain} layer={layer} isMixed={isMixed} />
          <Swallowed chain={chain} layer={layer} />
        </p>
        <p className="layer-line layer-facts">
          {node?.class && node.class !== name && (
            <code className="truncate" title={node.class}>
              {' '}
              {shortClassName(node.class)}{' '}
            </code>
          )}
          {isOutsideInput && (
            <span> {node.kind === 'external' ? 'defined outside this input' : 'does not exist'} </span>
          )}
          {source && <SourceLink source={source} />}
          {id !== name && (
            <span className="layer-renamed truncate" title={id}>
              {' '}
              now {id}
            </span>
          )}
        </p>
        {layer.joined && layer.role !== 'stacked' && (
          <p className="layer-facts">
            <Words phrase={layer.joined} />
          </p>
        )}
        {layer.placed && (
          <p className="layer-facts">
            <Words phrase={layer.placed} />
          </p>
        )}
      </div>
      {layer.decorates === undefined ? (
        <span className="layer-unranked"> {priorityText(layer)}</span>
      ) : (
        <PriorityField {...props} />
      )}
    </div>
  );
}
