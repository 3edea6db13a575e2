import { type LensInput, NO_FILTERS } from '@di-explorer/core/views';
import { FilterX, PackageOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { setView } from '../state/view-store.ts';
import { Button } from '../ui/button.tsx';
import { EmptyState } from '../ui/empty-state.tsx';

/** For a lens with nothing to draw: either the container is empty or the filters leave nothing. */
export function NoMatches({ index }: Pick<LensInput, 'index'>): ReactNode {
  if (index.nodes.size === 0) {
    return (
      <EmptyState icon={PackageOpen} title="This container has no services">
        Add one to a service file and save it, or try another environment.
      </EmptyState>
    );
  }
  return (
    <EmptyState
      icon={FilterX}
      title="Nothing passes the filters"
      action={<Button onClick={() => setView(NO_FILTERS)}>Show everything</Button>}
    />
  );
}
