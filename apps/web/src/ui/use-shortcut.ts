import { useEffect, useEffectEvent } from 'react';

export const MODIFIER_KEY = /Mac|iPhone|iPad/.test(navigator.platform) ? '⌘' : 'Ctrl';

const TAKES_KEYS = 'input:not([type=checkbox], [type=radio]), textarea, select, [role=dialog], [role=menu]';

/**
 * Runs on a key such as '?' or 'mod+k'. A plain key is left alone while the user types, or in a dialog or menu, and
 * so is any key without `whileTyping`.
 */
export function useShortcut(
  shortcuts: string | string[],
  run: (shortcut: string, event: KeyboardEvent) => void,
  { whileTyping = true } = {},
): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const modified = event.ctrlKey || event.metaKey;
    const pressed = `${modified ? 'mod+' : ''}${event.key}`.toLowerCase();
    if (event.defaultPrevented || event.altKey || ![shortcuts].flat().includes(pressed)) return;
    if (!(modified && whileTyping) && event.target instanceof Element && event.target.closest(TAKES_KEYS)) return;
    event.preventDefault();
    run(pressed, event);
  });
  useEffect(() => {
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, []);
}
