import { deprecationOf, type GraphNode, mayHaveHiddenUses } from '@di-explorer/core/graph';
import { deprecatedUsers } from '@di-explorer/core/views';
import type { ReactNode } from 'react';
import { useIndex } from '../state/session.ts';
import { Callout } from '../ui/callout.tsx';
import { MentionList } from './mention-list.tsx';

/** What a deprecated service or alias says, and who still uses it. */
export function DeprecationNote({ node }: { node: GraphNode }): ReactNode {
  const index = useIndex();
  const deprecation = deprecationOf(node);
  if (!deprecation) return null;
  const since = [deprecation.package, deprecation.version].filter(Boolean).join(' ');
  const users = deprecatedUsers(index, node.id);
  return (
    <Callout tone="warning" role="note" aria-label="Deprecated" className="note">
      <strong>Deprecated{since && ` since ${since}`}</strong>
      <p>{deprecation.message.replaceAll(/%(?:service|alias)_id%/g, () => node.declaredId ?? node.id)}</p>
      {node.droppedDeprecation && (
        <p>It points to another alias, so Symfony warns its users while compiling, but not on get().</p>
      )}
      {users.length > 0 && (
        <p>
          Still used by <MentionList ids={users} />.
        </p>
      )}
      {mayHaveHiddenUses(index, node.id) ? (
        <p>A dump does not record which alias a service asked for, so it may have users that do not show.</p>
      ) : (
        users.length === 0 && <p>No service here still uses it.</p>
      )}
    </Callout>
  );
}
