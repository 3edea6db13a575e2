import {
  aliasesOf,
  deprecationOf,
  type Edge,
  type GraphIndex,
  mayHaveHiddenUses,
  namedOwner,
  usesOf,
} from '@di-explorer/core/graph';
import { omittedUsersText } from '@di-explorer/core/views';
import type { ReactNode } from 'react';
import { Mention } from '../explanations/words.tsx';
import { useIndex } from '../state/session.ts';
import { Badge } from '../ui/badge.tsx';
import { Rows } from './rows.tsx';
import { Section } from './section.tsx';

function usesByUser(index: GraphIndex, id: string): [user: string, uses: Edge[]][] {
  const groups = new Map<string, Edge[]>();
  for (const edge of usesOf(index, id)) {
    const user = namedOwner(index, edge.from);
    groups.set(user, [...(groups.get(user) ?? []), edge]);
  }
  return [...groups];
}

function describeUse({ kind, via, tag, to, lazy }: Edge, id: string): string {
  const how = tag === undefined ? (via ?? kind) : `tag ${tag}`;
  return [how, to !== id && `as ${to}`, lazy && '(lazy)'].filter(Boolean).join(' ');
}

/** The services that are given this one, and the names that lead to it. */
export function Users({ id }: { id: string }): ReactNode {
  const index = useIndex();
  const used = mayHaveHiddenUses(index, id) ? index.resolve(id) : id;
  const users = usesByUser(index, used);
  const omitted = omittedUsersText(index, id);
  const aliases = aliasesOf(index, id);
  return (
    <>
      <Section title="Used by" count={users.length || undefined}>
        {used !== id && users.length > 0 && (
          <p className="muted">
            A dump records only where a reference ends. These get <Mention id={used} />, by this name or another.
          </p>
        )}
        {omitted && <p className="muted">{omitted}.</p>}
        {users.length === 0 && !omitted && <p className="muted">No service here is given this one.</p>}
        <Rows items={users}>
          {([user, uses]) => (
            <li key={user}>
              <Mention id={user} />
              <span className="inspector-origin">
                {[...new Set(uses.map((use) => describeUse(use, used)))].slice(0, 3).join(', ')}
              </span>
              {index.nodes.get(user)?.abstract && <Badge>abstract</Badge>}
            </li>
          )}
        </Rows>
      </Section>
      <Section title="Aliases" count={aliases.length}>
        <Rows items={aliases}>
          {(alias) => (
            <li key={alias.id}>
              <Mention id={alias.id} label={alias.id} full />
              {alias.public && <Badge tone="success">public</Badge>}
              {deprecationOf(alias) && <Badge tone="warning">deprecated</Badge>}
            </li>
          )}
        </Rows>
      </Section>
    </>
  );
}
