import type { View, ViewPatch } from '@di-explorer/core/views';
import { GitCompareArrows } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { lensPatch } from '../lenses/active-lens.ts';
import { setView, useView } from '../state/view-store.ts';
import { Button } from '../ui/button.tsx';
import { useShortcut } from '../ui/use-shortcut.ts';

/** Back to where Compare was opened from. Filters and the environment stay as they now are. */
function leaving(from: View | undefined): ViewPatch {
  if (!from) return { ...lensPatch(''), lens: undefined };
  const { lens, select, focus, open, extra } = from;
  return { ...lensPatch('', Object.fromEntries(extra)), lens, select, focus, open };
}

export function CompareButton(): ReactNode {
  const isOpen = useView(({ lens }) => lens === 'compare');
  const openedFrom = useRef<View>(undefined);
  function toggle(): void {
    const view = useView.getState();
    const from = openedFrom.current?.project === view.project ? openedFrom.current : undefined;
    openedFrom.current = isOpen ? undefined : view;
    setView(isOpen ? leaving(from) : { ...lensPatch('compare'), select: undefined });
  }
  useShortcut('c', toggle);
  return (
    <Button variant="ghost" className="compare-button" icon={GitCompareArrows} aria-pressed={isOpen} onClick={toggle}>
      Compare
    </Button>
  );
}
