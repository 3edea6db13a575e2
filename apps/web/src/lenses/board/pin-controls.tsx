import './board.css';
import { Pin, PinOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { useIndex } from '../../state/session.ts';
import { useView } from '../../state/view-store.ts';
import { useShortcut } from '../../ui/use-shortcut.ts';
import { togglePin } from './board-store.ts';

function usePinned(id: string): boolean {
  return useView((view) => view.pin.includes(id));
}

/** For the inspector. */
export function PinButton({ id }: { id: string }): ReactNode {
  const index = useIndex();
  const isPinned = usePinned(id);
  const Icon = isPinned ? PinOff : Pin;
  useShortcut('a', () => togglePin(index, id));
  return (
    <button type="button" title="On the Board (A)" onClick={() => togglePin(index, id)}>
      <Icon aria-hidden />
      {isPinned ? 'Unpin' : 'Pin'}
    </button>
  );
}

/** For a row of a list box, which may hold no button. There the keyboard pins with Shift and Enter. */
export function RowPin({ id }: { id: string }): ReactNode {
  const index = useIndex();
  const isPinned = usePinned(id);
  return (
    <span
      aria-hidden
      className="row-pin"
      data-pinned={isPinned || undefined}
      title={isPinned ? 'Unpin from the Board' : 'Pin to the Board (Shift Enter)'}
      onClick={(event) => {
        event.stopPropagation();
        togglePin(index, id);
      }}
    >
      <Pin />
    </span>
  );
}
