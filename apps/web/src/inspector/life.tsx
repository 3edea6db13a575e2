import './life.css';
import { explainLife, type LifeStep, passKind, shortClassName } from '@di-explorer/core/graph';
import { plural } from '@di-explorer/core/views';
import { type ReactNode, useState } from 'react';
import { FieldChanges } from '../explanations/field-changes.tsx';
import { Words } from '../explanations/words.tsx';
import { useIndex } from '../state/session.ts';
import { SourceLink } from '../ui/source-link.tsx';
import { ViewLink } from '../ui/view-link.tsx';
import { Section } from './section.tsx';

function Step({ by, text, changes }: LifeStep): ReactNode {
  return (
    <li data-routine={by.routine}>
      <p>
        <Words phrase={text} />
      </p>
      <p className="inspector-origin">
        by {by.kind === 'config' ? 'the config of' : `the ${passKind(by)}`}{' '}
        <ViewLink className="text-link" to={{ lens: 'passes', extra: { name: by.class } }} title={by.class}>
          {shortClassName(by.class)}
        </ViewLink>{' '}
        {by.source && <SourceLink source={by.source} />}
      </p>
      <FieldChanges changes={changes} />
    </li>
  );
}

/** What the real kernel did to a service, step by step. */
export function Life({ id }: { id: string }): ReactNode {
  const steps = explainLife(useIndex(), id);
  const [showsRoutine, setShowsRoutine] = useState(false);
  const isShown = ({ isRoutine }: LifeStep): boolean => showsRoutine || !isRoutine;
  const folded = steps.filter((step) => !isShown(step)).length;
  return (
    <Section title="History" count={steps.length}>
      <ol className="life" aria-label="History">
        {steps.map((step, at) => isShown(step) && <Step key={String(at)} {...step} />)}
      </ol>
      {folded > 0 && (
        <button type="button" className="text-link life-more" onClick={() => setShowsRoutine(true)}>
          Show {plural(folded, 'routine step')} of Symfony’s
        </button>
      )}
    </Section>
  );
}
