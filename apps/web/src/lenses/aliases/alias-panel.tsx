import { deprecationOf, explainAliasPath, type GraphIndex } from '@di-explorer/core/graph';
import type { LensInput } from '@di-explorer/core/views';
import { TriangleAlert } from 'lucide-react';
import { type ReactNode, useCallback } from 'react';
import { AccessVerdict } from '../../explanations/access-verdict.tsx';
import { DeprecationNote } from '../../explanations/deprecation-note.tsx';
import { VisibilityBadge } from '../../explanations/visibility-badge.tsx';
import { Mention, MentionTarget, Words } from '../../explanations/words.tsx';
import { Badge } from '../../ui/badge.tsx';
import { PagedList } from '../../ui/paged-list.tsx';

function Hops({ index, id }: { index: GraphIndex; id: string }): ReactNode {
  return (
    <PagedList label="Alias path" items={explainAliasPath(index, id)} moreClassName="more-link">
      {({ id: hop, node, reason, source }) => (
        <li key={hop} className="alias-hop" data-kind={node?.kind}>
          <p>
            <Mention id={hop} label={hop} full /> <VisibilityBadge node={node} />{' '}
            {deprecationOf(node) && (
              <Badge tone="warning" icon={TriangleAlert}>
                deprecated
              </Badge>
            )}
          </p>
          <p className="muted">
            <Words phrase={source ? [...reason, ' ', { kind: 'source', source }] : reason} />
          </p>
        </li>
      )}
    </PagedList>
  );
}

/** Every hop from an id to its end, and whether the container would hand it out. */
export function AliasPanel({ index, view, id }: LensInput & { id: string }): ReactNode {
  const keepSubject = useCallback((other: string) => ({ select: other, focus: other === id ? undefined : id }), [id]);
  const deprecated = index.aliasPath(id).flatMap((hop) => {
    const node = index.nodes.get(hop);
    // The inspector has the note of the selected id.
    return node && deprecationOf(node) && hop !== view.select ? node : [];
  });
  return (
    <MentionTarget value={keepSubject}>
      <div className="lens-answer" key={id}>
        <div className="alias-answer">
          <div>
            <Hops index={index} id={id} />
          </div>
          <div>
            <AccessVerdict id={id} />
            {deprecated.slice(0, 3).map((node) => (
              <DeprecationNote key={node.id} node={node} />
            ))}
          </div>
        </div>
      </div>
    </MentionTarget>
  );
}
