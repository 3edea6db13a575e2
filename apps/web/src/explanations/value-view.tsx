import { type Item, type Value, valueText } from '@di-explorer/core/graph';
import { formatCount } from '@di-explorer/core/views';
import { EyeOff } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Badge } from '../ui/badge.tsx';
import { Mention } from './words.tsx';

const FIRST_ITEMS = 6;
const FIRST_CHARACTERS = 240;

const ON_INVALID = {
  exception: undefined,
  'runtime-exception': 'fails when used, if missing',
  null: 'null if missing',
  ignore: 'optional',
  'ignore-uninitialized': 'only if already built',
};

function Text({ text, type }: { text: string; type: string }): ReactNode {
  const [whole, setWhole] = useState(false);
  const cut = !whole && text.length > FIRST_CHARACTERS;
  return (
    <span className="value" data-type={type}>
      {cut ? text.slice(0, FIRST_CHARACTERS) : text}
      {cut && (
        <button type="button" className="more-link" onClick={() => setWhole(true)}>
          … show all
        </button>
      )}
    </span>
  );
}

function Items({ items }: { items: readonly Item[] }): ReactNode {
  const [limit, setLimit] = useState(FIRST_ITEMS);
  return (
    <div className="value-items">
      {items.slice(0, limit).map(({ key, value }, at) => (
        <div key={key}>
          {key !== at && <span className="value muted">{key}: </span>}
          <ValueView value={value} />
        </div>
      ))}
      {items.length > limit && (
        <button type="button" className="more-link" onClick={() => setLimit(limit * 3 + 40)}>
          {formatCount(items.length - limit)} more
        </button>
      )}
    </div>
  );
}

/** A value of any depth, with its services as links. */
export function ValueView({ value }: { value: Value }): ReactNode {
  if (value === null || typeof value !== 'object') return <Text text={valueText(value)} type={typeof value} />;
  switch (value.kind) {
    case 'reference': {
      const marks = [value.as, value.method && `${value.method}()`, value.onInvalid && ON_INVALID[value.onInvalid]];
      return (
        <span className="value">
          <span className="muted">@</span>
          <Mention id={value.id} label={value.id} /> <span className="muted">{marks.filter(Boolean).join(', ')}</span>
        </span>
      );
    }
    case 'array':
    case 'iterator':
    case 'locator': {
      const { kind, items, tagged } = value;
      return (
        <>
          <span className="value muted">
            {tagged ? `${kind} of tag ${tagged.tag}` : kind} ({formatCount(items.length)})
          </span>
          {items.length > 0 && <Items items={items} />}
        </>
      );
    }
    case 'withheld':
      return (
        <Badge icon={EyeOff} title="Snapshots leave literal values out, since they may be secrets.">
          withheld
        </Badge>
      );
    case 'unknown':
      return <span className="muted">unknown: {value.reason}</span>;
    default:
      return <Text text={valueText(value)} type={value.kind} />;
  }
}
