import type { ReactNode } from 'react';
import type { View } from '../state/view.ts';
import { setView } from '../state/view-store.ts';
import { Segmented } from '../ui/segmented.tsx';

/** The key of `view.extra` by which a lens that has two forms shows its graph. */
export const FORM_KEY = 'as';

export function showsGraph(view: View): boolean {
  return view.extra.get(FORM_KEY) === 'graph';
}

/** Switches between a lens's main view, called `label`, and the same on the canvas. */
export function FormSwitch({ view, label }: { view: View; label: string }): ReactNode {
  return (
    <Segmented
      label="Show as"
      value={showsGraph(view) ? 'graph' : 'list'}
      options={[
        { value: 'list', label },
        { value: 'graph', label: 'Graph' },
      ]}
      onChange={(form) => setView({ extra: { [FORM_KEY]: form === 'graph' ? form : undefined } })}
    />
  );
}
