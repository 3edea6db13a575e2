import type { ExplainedChain, ExplainedLayer } from '../../explain/chain.ts';
import { decoratorsOf, type WhatIf } from '../../explain/what-if.ts';
import type { View, ViewPatch } from '../view.ts';

/** A what-if lives in the URL, so that it can be linked to and shared in a snapshot. */
export const TRIAL_KEYS = ['move', 'insert', 'gap', 'priority'];

export function parseInteger(text: string | undefined): number | undefined {
  return text !== undefined && /^\s*[-+]?\d{1,15}\s*$/.test(text) ? Number(text) : undefined;
}

export function trialOf({ extra }: View): WhatIf | undefined {
  const [layer, decorates] = [extra.get('move'), extra.get('insert')];
  const [gap, priority] = [parseInteger(extra.get('gap')), parseInteger(extra.get('priority'))];
  if (layer !== undefined && priority !== undefined) return { kind: 'priority', layer, priority };
  if (gap === undefined) return undefined;
  if (layer !== undefined) return { kind: 'move', layer, gap };
  return decorates === undefined ? undefined : { kind: 'insert', decorates, gap };
}

export function trialPatch(trial: WhatIf | undefined): ViewPatch {
  return {
    extra: {
      move: trial && 'layer' in trial ? trial.layer : undefined,
      insert: trial?.kind === 'insert' ? trial.decorates : undefined,
      gap: trial && 'gap' in trial ? String(trial.gap) : undefined,
      priority: trial?.kind === 'priority' ? String(trial.priority) : undefined,
    },
  };
}

/** The layers that this one can change places with, and itself, outermost first. */
export function peersOf(chain: ExplainedChain, layer: ExplainedLayer): ExplainedLayer[] {
  return layer.decorates === undefined ? [] : decoratorsOf(chain, layer.decorates);
}

/** A move to the nearest gap that exists. Back in its own place, a layer has nothing to try. */
export function moveTo(chain: ExplainedChain, layer: ExplainedLayer, wanted: number): WhatIf | undefined {
  const peers = peersOf(chain, layer);
  const gap = Math.max(0, Math.min(peers.length - 1, wanted));
  return gap === peers.indexOf(layer) ? undefined : { kind: 'move', layer: layer.id, gap };
}
