import { Moon, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { ProjectMenu } from '../projects/project-menu.tsx';
import { SearchButton } from '../search/search-button.tsx';
import { useSession } from '../state/session.ts';
import { toggleTheme, useTheme } from '../state/theme.ts';
import { ChangesButton } from '../status/changes.tsx';
import { ProblemsButton } from '../status/problems.tsx';
import { ProgressLine } from '../status/progress.tsx';
import { IconButton } from '../ui/button.tsx';
import { useShortcut } from '../ui/use-shortcut.ts';
import { ShortcutsButton } from './shortcuts.tsx';
import { SidebarToggle } from './sidebar-toggle.tsx';
import { TOP_BAR_ACTIONS } from './slots.ts';

function ThemeButton(): ReactNode {
  const dark = useTheme(({ theme }) => theme === 'dark');
  useShortcut('t', toggleTheme);
  return (
    <IconButton
      icon={dark ? Sun : Moon}
      label={dark ? 'Light theme' : 'Dark theme'}
      shortcut="T"
      onClick={toggleTheme}
    />
  );
}

export function TopBar(): ReactNode {
  const loaded = useSession((session) => session.index !== undefined);
  return (
    <header className="top-bar">
      <div className="top-bar-side">
        <h1 className="logo" title="DI Explorer">
          <svg aria-hidden="true" viewBox="0 0 20 20">
            <path d="M5 6h10M6.500 10h7M8.500 14h3" />
          </svg>
          <span className="visually-hidden">DI Explorer</span>
        </h1>
        <ProjectMenu />
      </div>
      {loaded && <SearchButton />}
      <div className="top-bar-side top-bar-actions">
        {loaded && (
          <>
            <ChangesButton />
            <ProblemsButton />
            {Object.entries(TOP_BAR_ACTIONS).map(([name, Action]) => (
              <Action key={name} />
            ))}
          </>
        )}
        {loaded && <SidebarToggle />}
        <ShortcutsButton />
        <ThemeButton />
      </div>
      <ProgressLine />
    </header>
  );
}
