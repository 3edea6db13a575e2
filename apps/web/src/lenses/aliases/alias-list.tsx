import '../sheet.css';
import {
  deprecationOf,
  type GraphIndex,
  type GraphNode,
  mayHaveHiddenUses,
  visibilityOf,
} from '@di-explorer/core/graph';
import {
  type AliasGroup,
  aliasGroups,
  deprecatedUsers,
  formatCount,
  type LensInput,
  plural,
} from '@di-explorer/core/views';
import { ArrowRight, Link2, TriangleAlert } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { MentionList } from '../../explanations/mention-list.tsx';
import { iconOf } from '../../stage/node-card.tsx';
import { Badge } from '../../ui/badge.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { ServiceLink } from '../../ui/service-link.tsx';
import { NoMatches } from '../no-matches.tsx';

const FIRST_ROWS = 8;

function AliasRow({ index, node }: { index: GraphIndex; node: GraphNode }): ReactNode {
  const path = index.aliasPath(node.id);
  const visibility = visibilityOf(node);
  const Icon = iconOf({ shape: node.kind, visibility });
  const users = deprecationOf(node) && deprecatedUsers(index, node.id);
  const noUsers = mayHaveHiddenUses(index, node.id) ? 'a dump does not show its users' : 'no user here';
  return (
    <li className="alias-row" data-kind={node.kind}>
      <Icon
        role="img"
        aria-label={visibility ?? 'visibility unknown'}
        data-public={visibility === 'public' || undefined}
      />
      <ServiceLink id={node.id} name={node.id} layout="stacked" />
      {node.kind === 'alias' && (
        <>
          <span className="alias-row-hops count">
            {path.length > 2 && plural(path.length - 1, 'hop')}
            <ArrowRight role="img" aria-label="ends at" />
          </span>
          <ServiceLink id={index.resolve(node.id)} layout="stacked" />
        </>
      )}
      {users && (
        <p>
          <Badge tone={users.length > 0 ? 'warning' : 'neutral'} icon={users.length > 0 ? TriangleAlert : undefined}>
            {users.length > 0 ? 'still used by' : noUsers}
          </Badge>{' '}
          <MentionList ids={users} />
        </p>
      )}
    </li>
  );
}

function Group({ index, title, hint, nodes }: AliasGroup & { index: GraphIndex }): ReactNode {
  const [limit, setLimit] = useState(FIRST_ROWS);
  return (
    <section className="sheet-card" aria-label={title}>
      <h3>
        <span>
          {title} <span className="count">{formatCount(nodes.length)}</span>
        </span>
        <span className="count">{hint}</span>
      </h3>
      <ul>
        {nodes.slice(0, limit).map((node) => (
          <AliasRow key={node.id} index={index} node={node} />
        ))}
      </ul>
      {nodes.length > limit && (
        <button type="button" className="sheet-row" onClick={() => setLimit(limit * 3 + 80)}>
          Show more ({formatCount(nodes.length - limit)} left)
        </button>
      )}
    </section>
  );
}

/** All aliases by what they are for, each with the service that it ends at. */
export function AliasList({ index, visible }: LensInput): ReactNode {
  const all = aliasGroups(index).filter(({ nodes }) => nodes.length > 0);
  const groups = all
    .map((group) => ({ ...group, nodes: group.nodes.filter(({ id }) => visible.has(id)) }))
    .filter(({ nodes }) => nodes.length > 0);
  if (all.length === 0) {
    return (
      <EmptyState icon={Link2} title="This container has no aliases">
        Pick any service to see whether <code>get()</code> could fetch it.
      </EmptyState>
    );
  }
  if (groups.length === 0) return <NoMatches index={index} />;
  return (
    <div className="sheet">
      {groups.map((group) => (
        <Group key={group.title} index={index} {...group} />
      ))}
    </div>
  );
}
