import { declaredName, filtersHiding } from '@di-explorer/core/graph';
import type { LensInput } from '@di-explorer/core/views';
import type { ReactNode } from 'react';
import { labelOf } from '../sidebar/facet-options.ts';
import { useDrawing } from '../state/drawing-store.ts';
import { setView } from '../state/view-store.ts';
import { Banner } from '../status/banner.tsx';
import { Button } from '../ui/button.tsx';

/** Says which filter hides the selected service, and lifts that one. A lens may still draw it, as its subject. */
export function HiddenSelection({ index, view, visible }: LensInput): ReactNode {
  const { select } = view;
  const isOffCanvas = useDrawing(({ drawing }) => drawing?.nodes.every(({ service }) => service !== select) ?? false);
  const hiding = select === undefined || visible.has(select) ? [] : filtersHiding(index, view, select);
  if (select === undefined || hiding.length === 0) return null;
  const labels = hiding.map((name) =>
    name === 'text' ? `“${view.text}”` : view[name].map((value) => labelOf(name, value)).join(' or '),
  );
  const lift = (): void => setView(Object.fromEntries(hiding.map((name) => [name, undefined])));
  const action = (
    <Button size="small" onClick={lift}>
      Show it
    </Button>
  );
  return (
    <Banner tone="info" role="note" label="Hidden by a filter" action={action}>
      <code>{declaredName(index, select)}</code> is hidden {!isOffCanvas && 'from the list '}by the{' '}
      {hiding.length > 1 ? 'filters' : 'filter'} <strong>{labels.join(', ')}</strong>.
    </Banner>
  );
}
