import { PanelLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import { IconButton } from '../ui/button.tsx';
import { useShortcut } from '../ui/use-shortcut.ts';

export const useSidebarShown = create(() => true);

export function SidebarToggle(): ReactNode {
  const shown = useSidebarShown();
  const toggle = (): void => useSidebarShown.setState(!shown);
  useShortcut('b', toggle);
  return (
    <IconButton
      icon={PanelLeft}
      label={shown ? 'Hide the sidebar' : 'Show the sidebar'}
      shortcut="B"
      onClick={toggle}
    />
  );
}
