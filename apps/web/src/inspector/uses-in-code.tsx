import { codeUserName, codeUsesOf, plural } from '@di-explorer/core/views';
import type { ReactNode } from 'react';
import { CodeStatus } from '../explanations/code-status.tsx';
import { useCode } from '../state/code-store.ts';
import { useIndex } from '../state/session.ts';
import { SourceLink } from '../ui/source-link.tsx';
import { Rows } from './rows.tsx';
import { Section } from './section.tsx';

/** Where code takes the service from the container by its name. */
export function UsesInCode({ id }: { id: string }): ReactNode {
  const state = useCode();
  const uses = codeUsesOf(useIndex(), state.code, id);
  return (
    <Section title="Fetched in code" count={uses.length || undefined}>
      <CodeStatus {...state} />
      {state.code && uses.length === 0 && (
        <p className="muted">No literal fetch of it in {plural(state.code.files, 'file')}.</p>
      )}
      <Rows items={uses}>
        {(use, at) => (
          <li key={at} title={use.class}>
            <SourceLink source={use.source} />
            <span className="inspector-origin">
              {use.function === undefined ? use.form : `${use.form} in ${codeUserName({ ...use, class: undefined })}`}
            </span>
          </li>
        )}
      </Rows>
    </Section>
  );
}
