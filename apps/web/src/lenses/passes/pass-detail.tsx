import { explainStep, type PassUse, passKind, summarisePass } from '@di-explorer/core/graph';
import { type LensInput, touchedInView } from '@di-explorer/core/views';
import type { ReactNode } from 'react';
import { FieldChanges } from '../../explanations/field-changes.tsx';
import { Words } from '../../explanations/words.tsx';
import { Badge } from '../../ui/badge.tsx';
import { Callout } from '../../ui/callout.tsx';
import { PagedList } from '../../ui/paged-list.tsx';
import { ServiceName } from '../../ui/service-link.tsx';
import { SourceLink } from '../../ui/source-link.tsx';
import { HiddenRows, ServiceRow, SheetCard } from '../sheet-parts.tsx';

export function PassDetail({ pass, ...input }: LensInput & { pass: PassUse }): ReactNode {
  const { index } = input;
  const touched = touchedInView(input, pass);
  const failure = pass.hasThrown && index.graph.diagnostics.find(({ code }) => code === 'kernel-failed');
  return (
    <div className="sheet">
      {failure && (
        <Callout tone="danger">
          <strong>The build failed here.</strong> {failure.message}
        </Callout>
      )}
      <SheetCard title={`Step ${pass.position} of ${index.graph.passes?.length}`} note={pass.phase}>
        <p className="sheet-row">
          <span className="sheet-fill">
            <ServiceName name={pass.class} layout="stacked" />
          </span>
          {pass.package && <Badge>{pass.package}</Badge>}
          <Badge>{passKind(pass)}</Badge>
          {pass.source && <SourceLink source={pass.source} />}
        </p>
      </SheetCard>
      <SheetCard title="What it did" note={summarisePass(pass)}>
        <div className="pass-deeds">
          <PagedList label="Touched services" items={touched} moreClassName="sheet-row">
            {({ id, steps }) => (
              <ServiceRow key={id} id={id}>
                <div className="pass-deed">
                  {steps.map((step) => {
                    const { text, changes } = explainStep(index, index.nodes.get(id) ?? { id, kind: 'service' }, step);
                    return (
                      <div key={step.pass}>
                        <Words phrase={text} />
                        <FieldChanges changes={changes} />
                      </div>
                    );
                  })}
                </div>
              </ServiceRow>
            )}
          </PagedList>
        </div>
        <HiddenRows count={pass.touched.length - touched.length} />
      </SheetCard>
    </div>
  );
}
