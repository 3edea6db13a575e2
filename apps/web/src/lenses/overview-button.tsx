import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { setView } from '../state/view-store.ts';
import { Button } from '../ui/button.tsx';

/** Leaves the subject of a lens for all that the lens has to show. */
export function OverviewButton({ lens, children }: { lens: string; children: ReactNode }): ReactNode {
  const leave = (): void => setView({ lens, select: undefined, focus: undefined, open: [] });
  return (
    <Button icon={ArrowLeft} onClick={leave}>
      {children}
    </Button>
  );
}
