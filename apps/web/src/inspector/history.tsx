import { explainHistory, type Source } from '@di-explorer/core/graph';
import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { useIndex } from '../state/session.ts';
import { SourceLink } from '../ui/source-link.tsx';
import { Field, Section } from './section.tsx';

function Place({ source }: { source: Source | undefined }): ReactNode {
  return source ? <SourceLink source={source} /> : <span className="muted">an unknown place</span>;
}

/** The definitions that this id had before, the latest replacement first. */
export function History({ id }: { id: string }): ReactNode {
  const index = useIndex();
  const replacements = explainHistory(index, index.declaredAs(id)?.id ?? id).reverse();
  return (
    <Section title="Replaced definitions" count={replacements.length}>
      {replacements.map(({ earlier, later, changes }, at) => (
        <div key={String(at)} className="inspector-entry">
          <p className="inspector-replacement">
            <Place source={earlier} />
            <ArrowRight role="img" aria-label="replaced by" />
            <Place source={later} />
          </p>
          {changes.length === 0 && <p className="muted">Both state the same.</p>}
          {changes.map(({ field, before, after }) => (
            <Field key={field} label={field} origin={null}>
              {before !== undefined && <del className="value">{before}</del>}
              {after !== undefined && <ins className="value">{after}</ins>}
            </Field>
          ))}
        </div>
      ))}
    </Section>
  );
}
