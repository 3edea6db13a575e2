import './board.css';
import { LENSES, type LensInput } from '@di-explorer/core/views';
import { Eraser, Pin, Redo2, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../../ui/button.tsx';
import { MODIFIER_KEY, useShortcut } from '../../ui/use-shortcut.ts';
import type { PageLens } from '../lens.ts';
import { BoardCanvas } from './board-canvas.tsx';
import { pin, restore, setPins, useBoard } from './board-store.ts';
import { GrowBar } from './grow-bar.tsx';

function Toolbar({ index, view }: LensInput): ReactNode {
  const { past, future } = useBoard();
  const undo = (): void => restore(index, 'past');
  const redo = (): void => restore(index, 'future');
  useShortcut(['mod+z', 'mod+y'], (key, { shiftKey }) => (key === 'mod+y' || shiftKey ? redo() : undo()), {
    whileTyping: false,
  });
  return (
    <div className="board-tools">
      <IconButton
        icon={Undo2}
        label="Undo"
        shortcut={`${MODIFIER_KEY} Z`}
        disabled={past.length === 0}
        onClick={undo}
      />
      <IconButton
        icon={Redo2}
        label="Redo"
        shortcut={`${MODIFIER_KEY} Y`}
        disabled={future.length === 0}
        onClick={redo}
      />
      <IconButton
        icon={Eraser}
        label="Unpin everything"
        disabled={view.pin.length === 0}
        onClick={() => setPins(index, new Map(), { select: undefined, focus: undefined })}
      />
    </div>
  );
}

export const boardLens: PageLens = {
  ...LENSES.board,
  id: 'board',
  title: 'Board',
  question: 'How do the services that you pin hang together?',
  icon: Pin,
  count: ({ view }) => view.pin.length || undefined,
  pick: (index, id) => pin(index, [id], { select: id, focus: undefined }),
  // `Main` draws the scene on a canvas that can be edited.
  isOnCanvas: () => false,
  listsServices: () => false,
  Main: BoardCanvas,
  Toolbar,
  Panel: GrowBar,
};
