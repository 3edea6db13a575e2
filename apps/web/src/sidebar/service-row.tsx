import { serviceNode } from '@di-explorer/core/views';
import { TriangleAlert } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { RowPin } from '../lenses/board/pin-controls.tsx';
import { ConditionalMark, iconOf } from '../stage/node-card.tsx';
import { useIndex, useSession } from '../state/session.ts';
import { Badge } from '../ui/badge.tsx';
import { Tail } from '../ui/tail.tsx';

/** The content of one row of the list, with the marks that the service's card has. */
export const ServiceRow = memo(({ id }: { id: string }): ReactNode => {
  const index = useIndex();
  const change = useSession(({ changes }) => changes?.get(id));
  const node = serviceNode(index, id);
  const layers = index.chain(id)?.layers.length;
  const Icon = iconOf(node);
  return (
    <>
      <Icon aria-hidden className="list-icon" data-visibility={node.visibility} />
      <span className="list-text" data-abstract={node.abstract || undefined} data-unused={node.unused || undefined}>
        <Tail className="list-label">{node.label}</Tail>
        {node.detail && <Tail className="list-detail">{node.detail}</Tail>}
      </span>
      {node.conditional && <ConditionalMark />}
      {node.deprecated && <TriangleAlert aria-hidden className="list-warning" />}
      {change && <Badge tone={change === 'added' ? 'success' : 'warning'}>{change}</Badge>}
      {node.stale && !change && <Badge tone="warning">stale</Badge>}
      {node.problems ? <Badge tone="danger">{node.problems}</Badge> : null}
      {layers ? (
        <span className="count">{layers} layers</span>
      ) : (
        node.shape === 'alias' && <span className="count">alias</span>
      )}
      <RowPin id={id} />
    </>
  );
});
