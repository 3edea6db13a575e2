import { type Affected, coverageFor, ENTRY_ROLES, impactOf, plural } from '@di-explorer/core/views';
import { type ReactNode, useMemo } from 'react';
import { Mention } from '../explanations/words.tsx';
import { useCode } from '../state/code-store.ts';
import { usePaintedIndex } from '../state/session.ts';
import { Badge } from '../ui/badge.tsx';
import { Rows } from './rows.tsx';
import { Section } from './section.tsx';

function AffectedRows({ users, direct }: { users: readonly Affected[]; direct: string | undefined }): ReactNode {
  return (
    <Rows items={users}>
      {({ id, role, through }) => (
        <li key={id}>
          <Mention id={id} />
          {role && <Badge tone="accent">{role}</Badge>}
          {through !== direct && (
            <span className="inspector-origin">
              through <Mention id={through} />
            </span>
          )}
        </li>
      )}
    </Rows>
  );
}

/** What would fail if the service were gone, up to where the application is entered. */
export function Impact({ id }: { id: string }): ReactNode {
  const index = usePaintedIndex();
  const { code } = useCode();
  const { leavesChain, fails, loses, failsInCode } = useMemo(() => impactOf(index, code, id), [index, code, id]);
  const direct = index.declaredAs(id)?.id;
  const entries = ENTRY_ROLES.map((role) => ({ role, users: fails.filter((user) => user.role === role) }));
  const counts = entries.flatMap(({ role, users }) => (users.length > 0 ? plural(users.length, role) : []));
  const isSure = code !== undefined && coverageFor(index).isWhole;
  return (
    <Section title="Without it" count={fails.length || undefined}>
      {leavesChain !== undefined ? (
        <p className="muted">
          It is a decorator, so the callers of <Mention id={leavesChain} label={leavesChain} /> would get the next
          layer.
        </p>
      ) : (
        <p className="muted">
          {fails.length === 0 && `No service ${isSure ? '' : 'that is known '}would fail.`}
          {fails.length > 0 &&
            `${coverageFor(index).isWhole ? '' : 'At least '}${plural(fails.length, 'service')} would fail${counts.length > 0 ? `: ${counts.join(', ')}` : ''}`}
          {fails.length > 0 && (counts.length > 0 && fails.some(({ role }) => !role) ? ' and others.' : '.')}
          {failsInCode.length > 0 && ` A fetch would throw in ${plural(failsInCode.length, 'place')} in code.`}
        </p>
      )}
      <AffectedRows
        users={[...entries.flatMap(({ users }) => users), ...fails.filter(({ role }) => !role)]}
        direct={direct}
      />
      {loses.length > 0 && (
        <p className="muted">{plural(loses.length, 'service')} would only lose something optional or collected.</p>
      )}
      <AffectedRows users={loses} direct={direct} />
    </Section>
  );
}
