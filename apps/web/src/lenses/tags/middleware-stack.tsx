import '../decoration/layer-card.css';
import '../decoration/stack.css';
import { splitName } from '@di-explorer/core/graph';
import type { MiddlewareStack } from '@di-explorer/core/views';
import { LogIn } from 'lucide-react';
import type { ReactNode } from 'react';
import { Mention } from '../../explanations/words.tsx';
import { useIndex } from '../../state/session.ts';
import { useView } from '../../state/view-store.ts';
import { Badge } from '../../ui/badge.tsx';
import { Breakable } from '../../ui/breakable.tsx';
import { SourceLink } from '../../ui/source-link.tsx';
import { ViewLink } from '../../ui/view-link.tsx';

function Layer({ id, priority, position }: MiddlewareStack['layers'][number] & { position?: number }): ReactNode {
  const node = useIndex().declaredAs(id);
  const isSelected = useView((view) => view.select === id);
  return (
    <li
      className="layer"
      aria-current={isSelected || undefined}
      data-role={position === undefined ? 'original' : undefined}
    >
      <div className="layer-arrow" />
      <div className="layer-card">
        <span className="layer-position">{position ?? '•'} </span>
        <div className="layer-text">
          <p className="layer-line">
            <ViewLink className="layer-name" to={{ select: id }}>
              <Breakable text={id} />
            </ViewLink>{' '}
            {node?.conditional && <Badge>conditional</Badge>}
          </p>
          <p className="layer-line layer-facts">
            {node?.class && <code title={node.class}>{splitName(node.class).short} </code>}
            {node?.source && <SourceLink source={node.source} />}
          </p>
        </div>
        {priority !== undefined && <Badge tone="accent">priority {priority}</Badge>}
      </div>
    </li>
  );
}

/** Middleware in call order. Each layer decides whether the next one runs. */
export function Middleware({ kind, id, layers, core, isExact }: MiddlewareStack): ReactNode {
  return (
    <section className="stack" data-long aria-label={`Middleware of ${id}`}>
      <p className="stack-entry">
        <LogIn aria-hidden />
        <span>
          {kind === 'http' ? 'A request to ' : 'A message on '}
          <Mention id={id} label={id} full /> goes from top to bottom.
          {kind === 'http' && ' A higher priority runs earlier.'}
          {!isExact && ' The order within one priority is not known.'}
        </span>
      </p>
      <ol aria-label={`Middleware order of ${id}`}>
        {layers.map((layer, at) => (
          <Layer key={layer.id} {...layer} position={at + 1} />
        ))}
        {core !== undefined && <Layer id={core} />}
      </ol>
    </section>
  );
}
