import './layer-controls.css';
import {
  type ExplainedChain,
  type ExplainedLayer,
  insertionAt,
  type Prediction,
  type WhatIf,
} from '@di-explorer/core/graph';
import { moveTo, parseInteger, peersOf, trialPatch } from '@di-explorer/core/views';
import { GripVertical, Plus } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { setView } from '../../state/view-store.ts';

export interface LayerProps {
  chain: ExplainedChain;
  layer: ExplainedLayer;
  trial?: WhatIf;
  prediction?: Prediction;
}

const STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, Home: -Infinity, End: Infinity };

/** The arrow keys go on from where the layer stands in the what-if. */
export function MoveHandle({ chain, layer, trial, prediction }: LayerProps): ReactNode {
  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    const isTried = trial !== undefined && 'layer' in trial && trial.layer === layer.id;
    const predicted = prediction?.order.flatMap((it) =>
      it.layer && it.layer.decorates === layer.decorates ? it.layer : [],
    );
    const gap = ((isTried && predicted) || peersOf(chain, layer)).indexOf(layer);
    setView(trialPatch(moveTo(chain, layer, gap + step)), { replace: isTried });
  }
  return (
    <button
      type="button"
      className="layer-handle"
      aria-label={`Move ${layer.name}`}
      aria-keyshortcuts="ArrowUp ArrowDown"
      title="Drag, or press ↑ and ↓, to try another place"
      onKeyDown={onKeyDown}
    >
      <GripVertical aria-hidden />
    </button>
  );
}

export function PriorityField({ layer, trial }: LayerProps): ReactNode {
  const tried = trial?.kind === 'priority' && trial.layer === layer.id ? trial.priority : undefined;
  // What is being typed, such as a lone minus, may not be a priority yet.
  const [typed, setTyped] = useState<string>();
  const shown = tried ?? layer.priority;

  function type(text: string): void {
    setTyped(text);
    const priority = parseInteger(text);
    if (priority === undefined) return;
    const next: WhatIf | undefined =
      priority === layer.priority ? undefined : { kind: 'priority', layer: layer.id, priority };
    setView(trialPatch(next), { replace: tried !== undefined });
  }

  return (
    <span className="layer-priority">
      <span className="layer-priority-label"> priority</span>
      <span className="visually-hidden"> {layer.priority ?? 'unknown'} </span>
      {tried !== undefined && <s aria-hidden>{layer.priority ?? 'unknown'}</s>}
      <input
        className="field"
        type="number"
        aria-label={`Priority of ${layer.name}`}
        title="Type another priority to see the new order"
        placeholder="unknown"
        data-tried={tried !== undefined || undefined}
        value={typed ?? shown ?? ''}
        onChange={(event) => type(event.target.value)}
        onKeyDown={(event) => event.key === 'Escape' && setTyped(undefined)}
        onBlur={() => setTyped(undefined)}
      />
    </span>
  );
}

/** On the arrow that leads into a layer. */
export function InsertButton({ chain, layer, trial }: LayerProps): ReactNode {
  const insertion = insertionAt(chain, layer.position - 1);
  if (!insertion) return null;
  const outer = chain.layers[layer.position - 2];
  const isTried = trial?.kind === 'insert' && trial.decorates === insertion.decorates && trial.gap === insertion.gap;
  return (
    <button
      type="button"
      className="layer-insert"
      aria-label={`Insert a decorator here, ${outer ? `between ${outer.name} and` : 'outside'} ${layer.name}`}
      aria-pressed={isTried}
      onClick={() => setView(trialPatch(isTried ? undefined : insertion))}
    >
      <Plus aria-hidden />
    </button>
  );
}
