import { hasDump, type ParameterUse, usersOfParameter } from '@di-explorer/core/graph';
import {
  codeUserName,
  codeUsesOfParameters,
  type LensInput,
  nameFilter,
  parametersMadeOf,
  parametersOf,
  plural,
  valueLines,
} from '@di-explorer/core/views';
import type { ReactNode } from 'react';
import { CodeStatus } from '../../explanations/code-status.tsx';
import { useCode } from '../../state/code-store.ts';
import { Callout } from '../../ui/callout.tsx';
import { PagedList } from '../../ui/paged-list.tsx';
import { SourceLink } from '../../ui/source-link.tsx';
import { ViewLink } from '../../ui/view-link.tsx';
import { HiddenRows, ServiceRow, SheetCard } from '../sheet-parts.tsx';

function ParameterLink({ name }: { name: string }): ReactNode {
  return (
    <ViewLink className="text-link" to={{ extra: { name } }}>
      %{name}%
    </ViewLink>
  );
}

function Fact({ label, children }: { label: string; children: ReactNode[] }): ReactNode {
  if (children.length === 0) return null;
  return (
    <div className="sheet-row sheet-fact">
      <dt className="muted">{label}</dt>
      <dd>{children}</dd>
    </div>
  );
}

function ReadElsewhere({ names }: { names: ReadonlySet<string> }): ReactNode {
  const state = useCode();
  const uses = codeUsesOfParameters(state.code, names);
  return (
    <SheetCard title="Read in code and other config" note={uses.length > 0 ? plural(uses.length, 'place') : undefined}>
      <CodeStatus {...state} className="sheet-row" />
      {state.code && uses.length === 0 && (
        <p className="sheet-row muted">No literal use of it in {plural(state.code.files, 'file')}.</p>
      )}
      <PagedList label="Uses in code" items={uses} moreClassName="sheet-row">
        {(use, position) => (
          <li key={position} className="sheet-row">
            <span className="sheet-fill sheet-name truncate">{codeUserName(use)}</span>
            <code className="sheet-fill sheet-code">{use.form === 'placeholder' ? `%${use.name}%` : use.form}</code>
            <SourceLink source={use.source} />
          </li>
        )}
      </PagedList>
    </SheetCard>
  );
}

export function ParameterDetail({ use, ...input }: LensInput & { use: ParameterUse }): ReactNode {
  const { name, value, written, source, deprecated, parameters = [], replaced = [] } = use.parameter;
  const uses = parametersOf(input.index);
  const users = usersOfParameter(uses, name);
  const visible = nameFilter(input).visibleFor(name);
  const shown = users.filter(({ id }) => visible.has(id));
  const links = (names: string[]): ReactNode[] =>
    [...new Set(names)].filter((other) => uses.has(other)).map((other) => <ParameterLink key={other} name={other} />);
  return (
    <div className="sheet">
      {deprecated && <Callout tone="warning">Deprecated. {deprecated.message}</Callout>}
      <SheetCard title="Value">
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a long value scrolls, also by keyboard. */}
        <pre className="sheet-value" tabIndex={0}>
          {valueLines(value).join('\n')}
        </pre>
        <dl>
          <Fact label="Written as">{written === undefined ? [] : [<code key="written">{written}</code>]}</Fact>
          <Fact label="Declared in">{source ? [<SourceLink key="source" source={source} full />] : []}</Fact>
          <Fact label="Overrides">
            {replaced.map((earlier) => (
              <SourceLink key={`${earlier.file}:${earlier.line}`} source={earlier} full />
            ))}
          </Fact>
          <Fact label="Made of">{links(parameters)}</Fact>
          <Fact label="Part of">{links(use.partOf)}</Fact>
        </dl>
      </SheetCard>
      <SheetCard
        title="Used by"
        note={users.length > 0 ? plural(new Set(users.map(({ id }) => id)).size, 'service') : undefined}
      >
        {users.length === 0 && (
          <p className="sheet-row muted">
            {hasDump(input.index.graph)
              ? 'No user is known. A debug dump holds most values without the name of their parameter.'
              : 'No service in this input names it.'}
          </p>
        )}
        <PagedList label="Users" items={shown} moreClassName="sheet-row">
          {({ id, via, through, source: place }, position) => (
            <ServiceRow key={position} id={id}>
              <span className="sheet-fill sheet-code">
                <code>{via}</code>
                {through !== undefined && (
                  <>
                    {' through '}
                    <ParameterLink name={through} />
                  </>
                )}
              </span>
              {place && <SourceLink source={place} />}
            </ServiceRow>
          )}
        </PagedList>
        <HiddenRows count={users.length - shown.length} />
      </SheetCard>
      <ReadElsewhere names={parametersMadeOf(uses, name)} />
    </div>
  );
}
