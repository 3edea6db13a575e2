import { FORM_KEY, showsGraph, type View } from '@di-explorer/core/views';
import type { ReactNode } from 'react';
import { setView } from '../state/view-store.ts';
import { Segmented } from '../ui/segmented.tsx';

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
