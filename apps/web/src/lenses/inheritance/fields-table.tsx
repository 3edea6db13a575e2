import type { FieldStatus, InheritedField } from '@di-explorer/core/graph';
import { ArrowDown, Ban, Dot, type LucideIcon, Plus, Replace } from 'lucide-react';
import type { ReactNode } from 'react';
import { ValueView } from '../../explanations/value-view.tsx';
import { Mention } from '../../explanations/words.tsx';
import { Badge, type Tone } from '../../ui/badge.tsx';
import { Breakable } from '../../ui/breakable.tsx';
import { SourceLink } from '../../ui/source-link.tsx';

const STATUSES: Record<FieldStatus, { label: string; tone: Tone; icon: LucideIcon }> = {
  inherited: { label: 'inherited', tone: 'accent', icon: ArrowDown },
  overridden: { label: 'overridden', tone: 'info', icon: Replace },
  appended: { label: 'appended', tone: 'success', icon: Plus },
  own: { label: 'own', tone: 'neutral', icon: Dot },
  'not-inherited': { label: 'not inherited', tone: 'warning', icon: Ban },
};

/** Where the value itself names the method or the tag, the kind of field is label enough. */
function labelOf({ section, label }: InheritedField): string {
  if (section === 'call' || section === 'tag') return section;
  if (section === 'argument') return `arg ${label}`;
  return section === 'property' || section === 'getter' ? `${section} ${label}` : label;
}

function FieldRow({ field, child }: { field: InheritedField; child: string }): ReactNode {
  const { value, text, was, status, from, origin } = field;
  const { label, ...badge } = STATUSES[status];
  return (
    <tr data-status={status}>
      <th scope="row">{labelOf(field)}</th>
      <td>
        {value === undefined ? (
          <span className="value">
            <Breakable text={text} />
          </span>
        ) : (
          <ValueView value={value} />
        )}
        {was !== undefined && (
          <p className="count">
            was <code className="inline-code">{was}</code>
          </p>
        )}
      </td>
      <td>
        <Badge {...badge}>{label}</Badge>
      </td>
      <td>
        {from === child ? <span className="muted">itself</span> : <Mention id={from} />}{' '}
        {origin?.source && <SourceLink source={origin.source} />}
      </td>
    </tr>
  );
}

/** Each effective field of a child with the definition that it came from, then what it did not get. */
export function FieldsTable({ fields, child }: { fields: readonly InheritedField[]; child: string }): ReactNode {
  return (
    <table className="fields-table" aria-label="Effective fields">
      <thead className="section-title">
        <tr>
          <th scope="col">Field</th>
          <th scope="col">Value</th>
          <th scope="col">How</th>
          <th scope="col">From</th>
        </tr>
      </thead>
      <tbody>
        {fields.map((field, at) => (
          <FieldRow key={`${field.label} ${String(at)}`} field={field} child={child} />
        ))}
      </tbody>
    </table>
  );
}
