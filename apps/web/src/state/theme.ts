import { create } from 'zustand';
import { preferences } from './preferences.ts';

type Theme = 'light' | 'dark';

export const useTheme = create<{ theme: Theme }>(() => ({ theme: 'light' }));

function systemDark(): MediaQueryList {
  return matchMedia('(prefers-color-scheme: dark)');
}

function systemTheme(): Theme {
  return systemDark().matches ? 'dark' : 'light';
}

function apply(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useTheme.setState({ theme });
}

export function followTheme(): void {
  const update = (): void => {
    const chosen = preferences.getItem('theme');
    apply(chosen === 'light' || chosen === 'dark' ? chosen : systemTheme());
  };
  systemDark().addEventListener('change', update);
  update();
}

/** Switching back to the system's theme follows the system again. */
export function toggleTheme(): void {
  const theme = useTheme.getState().theme === 'dark' ? 'light' : 'dark';
  preferences.setItem('theme', theme === systemTheme() ? 'system' : theme);
  apply(theme);
}
