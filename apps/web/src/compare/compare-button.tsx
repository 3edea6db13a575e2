import { GitCompareArrows } from 'lucide-react';
import type { ReactNode } from 'react';
import { lensPatch } from '../lenses/active-lens.ts';
import { setView, useView } from '../state/view-store.ts';
import { Button } from '../ui/button.tsx';
import { useShortcut } from '../ui/use-shortcut.ts';

export function CompareButton(): ReactNode {
  const isOpen = useView(({ lens }) => lens === 'compare');
  const toggle = (): void =>
    setView(isOpen ? { ...lensPatch(''), lens: undefined } : { ...lensPatch('compare'), select: undefined });
  useShortcut('c', toggle);
  return (
    <Button variant="ghost" className="compare-button" icon={GitCompareArrows} aria-pressed={isOpen} onClick={toggle}>
      Compare
    </Button>
  );
}
