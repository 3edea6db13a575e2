import { cleanupOf, type DeprecatedUse, type LensInput, plural, type UnusedService } from '@di-explorer/core/views';
import { Eraser } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { CodeStatus } from '../../explanations/code-status.tsx';
import { MentionList } from '../../explanations/mention-list.tsx';
import { Mention, Words } from '../../explanations/words.tsx';
import { useCode } from '../../state/code-store.ts';
import { useIndex } from '../../state/session.ts';
import { Badge } from '../../ui/badge.tsx';
import { Callout } from '../../ui/callout.tsx';
import { PagedList } from '../../ui/paged-list.tsx';
import { ServiceLink, ServiceName } from '../../ui/service-link.tsx';
import { SourceLink } from '../../ui/source-link.tsx';
import type { PageLens } from '../lens.ts';
import { HiddenRows, ServiceRow, SheetCard } from '../sheet-parts.tsx';

function UnusedRows({ label, services, visible }: { label: string; services: UnusedService[] } & LensInput): ReactNode {
  const shown = services.filter(({ id }) => visible.has(id));
  return (
    <>
      <PagedList label={label} items={shown} moreClassName="sheet-row">
        {({ id, source, usedBy, namedAt: [named], public: isPublic }) => (
          <ServiceRow key={id} id={id}>
            {usedBy.length > 0 && (
              <span className="sheet-code">
                only by <MentionList ids={usedBy} first={1} />
              </span>
            )}
            {isPublic && <Badge title="Code that was not read could fetch it">public</Badge>}
            {named ? <SourceLink source={named} /> : source && <SourceLink source={source} />}
          </ServiceRow>
        )}
      </PagedList>
      <HiddenRows count={services.length - shown.length} />
    </>
  );
}

function Deprecated({ kind, name, message, usedAt }: DeprecatedUse): ReactNode {
  const id = useIndex().declaredAs(name)?.id;
  return (
    <li className="sheet-row">
      <span className="sheet-fill">
        {id !== undefined && kind !== 'parameter' ? (
          <ServiceLink id={id} layout="stacked" />
        ) : (
          <ServiceName name={name} layout="stacked" />
        )}
      </span>
      <Badge tone="warning">{kind}</Badge>
      <div className="sheet-code sheet-detail">
        <p>{message}</p>
        <p className="sheet-places">
          Used in
          {usedAt.map(({ service, source }, at) => (
            <span key={String(at)}>
              {service !== undefined && <Mention id={service} />} {source && <SourceLink source={source} />}
            </span>
          ))}
        </p>
      </div>
    </li>
  );
}

function Main(input: LensInput): ReactNode {
  const state = useCode();
  const { unused, deprecated, doubts } = useMemo(() => cleanupOf(input.index, state.code), [input.index, state.code]);
  if (state.isLoading) return <CodeStatus {...state} className="sheet" />;
  const unnamed = unused.filter(({ namedAt }) => namedAt.length === 0);
  const named = unused.filter(({ namedAt }) => namedAt.length > 0);
  const none = <p className="sheet-row muted">{doubts.length > 0 ? 'None was found in what was read.' : 'None.'}</p>;
  return (
    <div className="sheet">
      {doubts.length > 0 && (
        <Callout tone="warning" role="note" aria-label="What is not certain" className="note">
          {doubts.map((doubt, at) => (
            <p key={String(at)}>
              <Words phrase={doubt} />
            </p>
          ))}
        </Callout>
      )}
      <SheetCard title="My services that nothing is seen to use" note={plural(unnamed.length, 'service')}>
        {unnamed.length === 0 && none}
        <UnusedRows label="Unused services" services={unnamed} {...input} />
      </SheetCard>
      <SheetCard title="Deprecated, and still used by my code" note={plural(deprecated.length, 'deprecation')}>
        {deprecated.length === 0 && none}
        <PagedList label="Deprecations in use" items={deprecated} moreClassName="sheet-row">
          {(use) => <Deprecated key={`${use.kind} ${use.name}`} {...use} />}
        </PagedList>
      </SheetCard>
      {named.length > 0 && (
        <SheetCard title="Not injected or fetched, but named elsewhere" note={plural(named.length, 'service')}>
          <p className="sheet-row muted">
            Code or config names the class or the id. It may be plain data that need not be a service, or a bundle may
            use it.
          </p>
          <UnusedRows label="Services that are only named" services={named} {...input} />
        </SheetCard>
      )}
    </div>
  );
}

export const cleanupLens: PageLens = {
  id: 'cleanup',
  title: 'Clean-up',
  question: 'What can go, and what is deprecated?',
  icon: Eraser,
  heading: () => 'Clean-up',
  scene: () => undefined,
  covers: () => false,
  Main,
};
