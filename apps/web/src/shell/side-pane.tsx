import './side-pane.css';
import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef, useState } from 'react';
import { preferences } from '../state/preferences.ts';

/** By the side of the stage that a pane is on. `outward` is the way along the axis in which it grows. */
const SIDES = {
  left: { length: 'width', axis: 'clientX', outward: 1, keys: ['ArrowLeft', 'ArrowRight'] },
  right: { length: 'width', axis: 'clientX', outward: -1, keys: ['ArrowRight', 'ArrowLeft'] },
  bottom: { length: 'height', axis: 'clientY', outward: -1, keys: ['ArrowDown', 'ArrowUp'] },
} as const;

const KEY_STEP = 32;

interface SidePaneProps {
  name: string;
  side: keyof typeof SIDES;
  defaultSize: number;
  minSize: number;
  children: ReactNode;
}

/**
 * A pane that the user can resize, and that keeps its size between visits. It measures nothing as it opens, so the
 * page is laid out once, with every pane at its final size.
 */
export function SidePane({ name, side, defaultSize, minSize, children }: SidePaneProps): ReactNode {
  const { length, axis, outward, keys } = SIDES[side];
  const key = `${name}-size`;
  const pane = useRef<HTMLDivElement>(null);
  const grabbed = useRef({ at: 0, size: 0 });
  const [size, setSize] = useState(() => Number(preferences.getItem(key)) || defaultSize);
  const shownSize = (): number => pane.current?.getBoundingClientRect()[length] ?? size;

  function resize(wanted: number): void {
    const stage = pane.current?.parentElement?.querySelector(':scope > .pane-rest');
    const least = stage && Number.parseFloat(getComputedStyle(stage).getPropertyValue(`min-${length}`));
    const room = stage && least ? stage.getBoundingClientRect()[length] - least : 0;
    const next = Math.round(Math.max(minSize, Math.min(wanted, shownSize() + room)));
    setSize(next);
    preferences.setItem(key, String(next));
  }

  function onPointerDown(event: PointerEvent): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    grabbed.current = { at: event[axis], size: shownSize() };
  }

  function onPointerMove(event: PointerEvent): void {
    if (event.currentTarget.hasPointerCapture(event.pointerId))
      resize(grabbed.current.size + outward * (event[axis] - grabbed.current.at));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { [keys[0]]: -KEY_STEP, [keys[1]]: KEY_STEP, Home: -Infinity, End: Infinity }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    resize(shownSize() + step);
  }

  const separator = (
    // biome-ignore lint/a11y/useSemanticElements: an <hr> cannot hold the wider area that takes the pointer.
    <div
      className="pane-separator"
      role="separator"
      tabIndex={0}
      aria-label={`Resize the ${name}`}
      aria-orientation={length === 'width' ? 'vertical' : 'horizontal'}
      aria-valuenow={size}
      aria-valuemin={minSize}
      aria-valuemax={Math.max(size, screen[length])}
      onDoubleClick={() => resize(defaultSize)}
      {...{ onPointerDown, onPointerMove, onKeyDown }}
    />
  );
  return (
    <>
      {outward < 0 && separator}
      <div
        ref={pane}
        className="side-pane"
        style={{ flexBasis: size, [length === 'width' ? 'minWidth' : 'minHeight']: minSize }}
      >
        {children}
      </div>
      {outward > 0 && separator}
    </>
  );
}
