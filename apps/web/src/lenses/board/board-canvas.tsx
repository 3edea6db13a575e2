import {
  boardScene,
  type LensInput,
  movedPins,
  parseView,
  shownPins,
  steppedBy,
  suggestedId,
  withPins,
} from '@di-explorer/core/views';
import { Pin } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useMemo } from 'react';
import { ARROWS } from '../../canvas/nearest-node.ts';
import { Canvas } from '../../stage/canvas.tsx';
import type { CanvasEditing } from '../../stage/canvas-editing.ts';
import { Button } from '../../ui/button.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { NoMatches } from '../no-matches.tsx';
import { setPins } from './board-store.ts';
import { mark, removeCards, toggleMark, useSelection } from './selection.ts';
import { useCardDrag } from './use-card-drag.ts';

function NothingDrawn({ index, view }: LensInput): ReactNode {
  if (view.pin.length === 0 || view.pin.some((id) => index.nodes.has(id))) return <NoMatches index={index} />;
  return (
    <EmptyState
      icon={Pin}
      title="Nothing that is pinned is in this container"
      action={<Button onClick={() => setPins(index, new Map())}>Start afresh</Button>}
    >
      It has no <code>{view.pin[0]}</code>. That may exist in another environment, or have a new name.
    </EmptyState>
  );
}

export function BoardCanvas(input: LensInput): ReactNode {
  const { index, visible } = input;
  const pins = shownPins(input);
  const selection = useSelection(input, pins);
  const { drag, startDrag } = useCardDrag(pins, ({ ids, by }) => setPins(index, movedPins(pins, ids, by)));
  const [{ pin, edge }, focus] = [input.view, suggestedId(input)];
  // Only these parts of the view decide the scene, so a mere selection draws nothing anew.
  const scene = useMemo(() => {
    const view = { ...parseView(''), pin, edge, focus };
    return boardScene({ index, view, visible }, drag ? movedPins(pins, drag.ids, drag.by) : pins);
  }, [index, pin, edge, focus, visible, pins, drag]);
  if (!scene) return <NothingDrawn {...input} />;

  const withCard = (id: string): ReadonlySet<string> => (selection.has(id) ? selection : new Set([id]));

  function onKeyDown(event: KeyboardEvent, id: string): void {
    const way = event.shiftKey ? ARROWS.get(event.key) : undefined;
    const ids = withCard(id);
    if (way) setPins(index, movedPins(pins, ids, steppedBy(pins, ids, { column: way.x, row: way.y })));
    else if (event.key === ' ') toggleMark(selection, id);
    else if (event.key === 'a' && (event.ctrlKey || event.metaKey)) mark(pins.keys());
    else if (event.key === 'Escape' && selection.size > 1) mark([]);
    else if (event.key === 'Delete' || event.key === 'Backspace') removeCards(input, pins, ids);
    else return;
    event.preventDefault();
  }

  const editing: CanvasEditing = {
    marked: selection,
    dragged: drag?.ids,
    onKeyDown,
    onPointerDown: (event, id) => event.button === 0 && !event.shiftKey && startDrag(event, withCard(id)),
    onClick(event, id) {
      if (!event.shiftKey && !event.ctrlKey && !event.metaKey) return mark([]);
      event.preventDefault();
      toggleMark(selection, id);
    },
    onEnclose: (ids) => mark(ids.length > 0 ? [...selection, ...ids] : []),
    rearrange: () => setPins(index, withPins(index, new Map(), pins.keys())),
  };
  return <Canvas scene={scene} editing={editing} />;
}
