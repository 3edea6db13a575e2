import {
  formatCount,
  type Growth,
  growthOf,
  type LensInput,
  MAX_PINS,
  plural,
  serviceNode,
  shownPins,
  withPins,
} from '@di-explorer/core/views';
import { Pin, PinOff, Plus } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { focusCanvas } from '../../stage/use-card-focus.ts';
import { Button } from '../../ui/button.tsx';
import { useShortcut } from '../../ui/use-shortcut.ts';
import { setPins } from './board-store.ts';
import { removeCards, useSelection } from './selection.ts';

/** How many cards one click adds. A service may have hundreds of users. */
const PAGE = 24;

function GrowButton({
  growth,
  room,
  onGrow,
}: {
  growth: Growth;
  room: number;
  onGrow: (ids: string[]) => void;
}): ReactNode {
  const { title, ids, filtered } = growth;
  const next = ids.slice(0, Math.min(PAGE, room));
  return (
    <Button size="small" icon={Plus} disabled={next.length === 0} onClick={() => onGrow(next)}>
      {title}{' '}
      <span className="count">
        {next.length < ids.length && `${next.length} of `}
        {formatCount(ids.length)}
        {filtered > 0 && `, ${formatCount(filtered)} filtered`}
      </span>
    </Button>
  );
}

/** Under the Board: what the selected cards can grow by, with the count before the click. */
export function GrowBar(input: LensInput): ReactNode {
  const { index, view } = input;
  const bar = useRef<HTMLFieldSetElement>(null);
  const pins = shownPins(input);
  const selection = useSelection(input, pins);
  const cards = [...selection];
  const growths = growthOf(input, cards, pins).filter(({ ids, filtered }) => ids.length + filtered > 0);
  useShortcut('e', () => bar.current?.querySelector<HTMLElement>('button:enabled')?.focus());
  useShortcut(['delete', 'backspace'], () => selection.size > 0 && removeCards(input, pins, selection));
  if (pins.size === 0) return null;

  /** The button that was pressed may go with its click, and the focus must not. */
  function act(change: () => void): void {
    change();
    focusCanvas();
  }

  if (cards[0] === undefined) {
    return view.pin.length > 0 ? (
      <p className="grow-bar muted">
        Select a card to grow it by a relation. Shift-click or Shift-drag selects several.
      </p>
    ) : (
      <p className="grow-bar muted">
        Nothing is pinned, so this is a suggestion. Select a card to grow it, or pick in the list to start your own.
        <Button size="small" icon={Pin} onClick={() => act(() => setPins(index, pins))}>
          Keep these
        </Button>
      </p>
    );
  }
  return (
    <fieldset ref={bar} className="grow-bar" aria-label="Grow the selection">
      <strong className="truncate">
        {cards.length > 1 ? plural(cards.length, 'card') : serviceNode(index, cards[0]).label}
      </strong>
      {growths.map((growth) => (
        <GrowButton
          key={growth.title}
          growth={growth}
          room={MAX_PINS - pins.size}
          onGrow={(ids) => act(() => setPins(index, withPins(index, pins, ids, cards)))}
        />
      ))}
      {growths.length === 0 && <span className="muted">Every relation in this input is on the Board.</span>}
      {pins.size >= MAX_PINS && <span className="muted">The Board is full.</span>}
      <Button size="small" variant="ghost" icon={PinOff} onClick={() => act(() => removeCards(input, pins, selection))}>
        Remove
      </Button>
    </fieldset>
  );
}
