import { diffCaveats, type LayerDiff, priorityText, shortenField, summarizeDiff } from '@di-explorer/core/graph';
import type { LensInput } from '@di-explorer/core/views';
import type { ReactNode } from 'react';
import { setView } from '../state/view-store.ts';
import { Callout } from '../ui/callout.tsx';
import { SourceLink } from '../ui/source-link.tsx';
import { type ListedChange, listChanges, pickedChange } from './changes.ts';
import { type Comparison, comparesValues, useComparison } from './comparison.ts';
import { Consequences } from './consequences.tsx';

const MAX_TEXT_LENGTH = 2000;

function Summary({ comparison: { diff, isWithoutDump }, view }: LensInput & { comparison: Comparison }): ReactNode {
  const withValues = comparesValues(view.extra);
  const caveats = [
    ...diffCaveats(diff),
    ...(isWithoutDump
      ? ['Only one side has a debug dump or the kernel’s build, so the sources alone are compared.']
      : []),
    ...(withValues && diff.values === 'withheld' ? ['A snapshot has withheld its values, so none are compared.'] : []),
  ];
  return (
    <div className="compare-panel">
      <header>
        <p role="status">{summarizeDiff(diff)}.</p>
        <label>
          <input
            type="checkbox"
            checked={withValues}
            onChange={({ target }) => setView({ extra: { values: target.checked ? undefined : '0' } })}
          />
          Compare literal values too
        </label>
      </header>
      {caveats.length > 0 && <Callout tone="warning">{caveats.join(' ')}</Callout>}
      <Consequences all={diff.consequences ?? []} />
    </div>
  );
}

function Order({ name, layers }: { name: string; layers: LayerDiff[] }): ReactNode {
  return (
    <ol className="visually-hidden" aria-label={name}>
      {layers.map((layer) => (
        <li key={layer.id}>{[layer.id, priorityText(layer), layer.change].filter(Boolean).join(', ')}</li>
      ))}
    </ol>
  );
}

function Detail({ change, isOurs }: { change: ListedChange; isOurs: boolean }): ReactNode {
  const service = 'service' in change ? change.service : undefined;
  const cell = (text: string | undefined, tone: string): ReactNode => (
    <td>
      {text === undefined ? (
        <span className="muted">none</span>
      ) : (
        <code data-tone={tone}>{text.slice(0, MAX_TEXT_LENGTH)}</code>
      )}
    </td>
  );
  return (
    <div className="compare-panel">
      <header>
        <p>
          <strong>{change.id}</strong>: {change.summary}.{' '}
          {change.list === 'chains' && <span className="muted">A call runs from the top down.</span>}
        </p>
        {isOurs && service?.source && <SourceLink source={service.source} />}
      </header>
      {change.list === 'chains' && <Order name="Order before" layers={change.chain.before} />}
      {change.list === 'chains' && <Order name="Order after" layers={change.chain.after} />}
      {change.fields.length > 0 && (
        <table aria-label="Changed fields">
          <thead>
            <tr className="section-title">
              <th>Field</th>
              <th>Before</th>
              <th>After</th>
            </tr>
          </thead>
          <tbody>
            {change.fields.map(shortenField).map(({ field, before, after }) => (
              <tr key={field}>
                <th scope="row">{field}</th>
                {cell(before, 'danger')}
                {cell(after, 'success')}
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </div>
  );
}

export function ChangePanel(input: LensInput): ReactNode {
  const comparison = useComparison((state) => state.comparison);
  if (!comparison) return null;
  const change = pickedChange(listChanges(comparison, input.view), input.view);
  if (!change) return <Summary {...input} comparison={comparison} />;
  // Only the open container's files can be shown.
  return <Detail change={change} isOurs={(change.list === 'removed') === input.view.extra.has('swap')} />;
}
