import './order-controls.css';
import { parseInteger } from '@di-explorer/core/views';
import { GripVertical, Plus } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useState } from 'react';

const STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, Home: -Infinity, End: Infinity };

/** Moves a row by keyboard: by one place, or by any number to an end. */
export function RowHandle({ name, onStep }: { name: string; onStep: (step: number) => void }): ReactNode {
  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    onStep(step);
  }
  return (
    <button
      type="button"
      className="layer-handle"
      aria-label={`Move ${name}`}
      aria-keyshortcuts="ArrowUp ArrowDown"
      title="Drag, or press ↑ and ↓, to try another place"
      onKeyDown={onKeyDown}
    >
      <GripVertical aria-hidden />
    </button>
  );
}

interface PriorityInputProps {
  name: string;
  priority: number | null;
  tried: number | undefined;
  /** With `undefined` where the row's own priority is typed again. */
  onTry: (priority: number | undefined) => void;
}

export function PriorityInput({ name, priority, tried, onTry }: PriorityInputProps): ReactNode {
  // What is being typed, such as a lone minus, may not be a priority yet.
  const [entry, setEntry] = useState<{ text: string; tried: number | undefined }>();
  // The text belongs to the preview that it led to, and goes with it, as on Back.
  const typed = entry?.tried === tried ? entry?.text : undefined;
  const isInvalid = Boolean(typed) && parseInteger(typed) === undefined;

  function type(text: string): void {
    const number = parseInteger(text);
    const next = text === '' ? tried : number === priority ? undefined : number;
    setEntry({ text, tried: next });
    if (next !== tried) onTry(next);
  }

  return (
    <span className="layer-priority">
      <span className="layer-priority-label"> priority</span>
      <span className="visually-hidden"> {priority ?? 'unknown'} </span>
      {tried !== undefined && <s aria-hidden>{priority ?? 'unknown'}</s>}
      <input
        className="field"
        type="number"
        aria-label={`Priority of ${name}`}
        title={isInvalid ? 'A priority is a whole number' : 'Type another priority to see the new order'}
        aria-invalid={isInvalid || undefined}
        placeholder="unknown"
        data-tried={tried !== undefined || undefined}
        value={typed ?? tried ?? priority ?? ''}
        onChange={(event) => type(event.target.value)}
        onKeyDown={(event) => event.key === 'Escape' && setEntry(undefined)}
        onBlur={() => setEntry(undefined)}
      />
    </span>
  );
}

interface InsertHereProps {
  noun: 'decorator' | 'listener';
  /** Such as "between a and b". */
  place: string;
  isTried: boolean;
  onClick: () => void;
}

/** On the arrow that leads into a row. */
export function InsertHere({ noun, place, isTried, onClick }: InsertHereProps): ReactNode {
  const label = `Insert a ${noun} here`;
  return (
    <button
      type="button"
      className="layer-insert"
      data-label={label}
      aria-label={`${label}, ${place}`}
      aria-pressed={isTried}
      onClick={onClick}
    >
      <Plus aria-hidden />
    </button>
  );
}
