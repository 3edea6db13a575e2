import './virtual-list.css';
import { useVirtualizer } from '@tanstack/react-virtual';
import { type KeyboardEvent, type ReactNode, useEffect, useId, useRef, useState } from 'react';

interface VirtualListProps<T> {
  label: string;
  items: readonly T[];
  rowHeight: number;
  /** The position of the chosen item, or -1. It is scrolled into view when it changes. */
  chosen: number;
  nameOf: (item: T) => string;
  onPick: (item: T, keys: { shiftKey: boolean }) => void;
  children: (item: T) => ReactNode;
}

const PAGE = 10;

/** A list box that renders only the rows in view. The arrow keys move through it, and Enter picks. */
export function VirtualList<T>(props: VirtualListProps<T>): ReactNode {
  const { label, items, rowHeight, chosen, nameOf, onPick, children } = props;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  // Where the keys have moved to, which holds until another item is chosen.
  const [moved, setMoved] = useState<{ from: number; to: number }>();
  if (moved && moved.from !== chosen) setMoved(undefined);
  const active = Math.min(moved?.to ?? Math.max(0, chosen), items.length - 1);
  const rows = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 4,
    useFlushSync: false,
  });

  useEffect(() => {
    const { startIndex = 0, endIndex = 0 } = rows.range ?? {};
    // Scrolling, even by nothing, makes the browser lay the page out at once.
    const isInView = (chosen > startIndex && chosen < endIndex) || (chosen === 0 && !rows.scrollOffset);
    if (chosen >= 0 && !isInView)
      rows.scrollToIndex(chosen, { align: chosen < startIndex || chosen > endIndex ? 'center' : 'auto' });
  }, [chosen, rows]);

  function onKeyDown(event: KeyboardEvent): void {
    const item = items[active];
    const steps = { ArrowDown: 1, ArrowUp: -1, PageDown: PAGE, PageUp: -PAGE, Home: -Infinity, End: Infinity };
    const step = new Map(Object.entries(steps)).get(event.key);
    if (step !== undefined) {
      const next = Math.max(0, Math.min(items.length - 1, active + step));
      setMoved({ from: chosen, to: next });
      rows.scrollToIndex(next);
    } else if (item !== undefined && (event.key === 'Enter' || event.key === ' ')) onPick(item, event);
    else return;
    event.preventDefault();
  }

  const shown = rows.getVirtualItems();
  return (
    <div
      ref={scroller}
      className="virtual-list"
      role="listbox"
      aria-label={label}
      aria-activedescendant={shown.some(({ index }) => index === active) ? `${id}-${active}` : undefined}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <div style={{ height: rows.getTotalSize() }}>
        {shown.map(({ index, start }) => {
          const item = items[index];
          if (item === undefined) return null;
          return (
            // biome-ignore lint/a11y/useFocusableInteractive lint/a11y/useKeyWithClickEvents: the list takes the focus and the keys.
            <div
              key={index}
              id={`${id}-${index}`}
              role="option"
              aria-label={nameOf(item)}
              aria-selected={index === chosen}
              aria-posinset={index + 1}
              aria-setsize={items.length}
              data-active={index === active || undefined}
              title={nameOf(item)}
              style={{ top: start, height: rowHeight }}
              onClick={(event) => onPick(item, event)}
            >
              {children(item)}
            </div>
          );
        })}
      </div>
    </div>
  );
}
