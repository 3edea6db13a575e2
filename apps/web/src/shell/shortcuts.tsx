import './shortcuts.css';
import { Keyboard } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { PAGE_LENSES } from '../lenses/index.ts';
import { IconButton } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { MODIFIER_KEY, useShortcut } from '../ui/use-shortcut.ts';

type Shortcut = [action: string, ...keys: string[]];

function sections(): Record<string, Shortcut[]> {
  return {
    Anywhere: [
      ['Search', MODIFIER_KEY, 'K'],
      ['Filter by text', 'F'],
      ['Clear the filters', 'X'],
      ['Problems', 'P'],
      ['Open a project', 'O'],
      ['Compare', 'C'],
      ['Share', 'S'],
      ['Pin the selected service', 'A'],
      ['Close the inspector', 'Esc'],
      ['Hide or show the sidebar', 'B'],
      ['Light or dark', 'T'],
      ['This sheet', '?'],
    ],
    Lenses: PAGE_LENSES.filter(({ unlisted }) => !unlisted).map(({ title }, at) => [title, String(at + 1)]),
    'On the canvas': [
      ['Go to the canvas', 'G'],
      ['Move between nodes', '←', '↑', '↓', '→'],
      ['Select, or open a group', 'Enter'],
      ['Look closer at a service', 'Shift', 'Enter'],
    ],
    'On the Board': [
      ['Go to the relations', 'E'],
      ['Select one more', 'Space'],
      ['Select all', MODIFIER_KEY, 'A'],
      ['Move the selection', 'Shift', 'Arrow'],
      ['Remove it', 'Delete'],
      ['Undo', MODIFIER_KEY, 'Z'],
    ],
    View: [
      ['Zoom', '+', '-'],
      ['Zoom at the pointer', MODIFIER_KEY, 'Wheel'],
      ['Fit to view', '0'],
      ['Rearrange', 'R'],
    ],
  };
}

export function ShortcutsButton(): ReactNode {
  const [open, setOpen] = useState(false);
  useShortcut('?', () => setOpen(true));
  return (
    <>
      <IconButton icon={Keyboard} label="Keyboard shortcuts" shortcut="?" onClick={() => setOpen(true)} />
      {open && (
        <Dialog title="Keyboard shortcuts" width={620} onClose={() => setOpen(false)}>
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: in a low window the sheet scrolls, also by keyboard. */}
          <div className="shortcuts" tabIndex={0}>
            {Object.entries(sections()).map(([title, shortcuts]) => (
              <section key={title}>
                <h3 className="section-title">{title}</h3>
                <dl>
                  {shortcuts.map(([action, ...keys]) => (
                    <div key={action}>
                      <dt>{action}</dt>
                      <dd>
                        {keys.map((key) => (
                          <kbd key={key}>{key}</kbd>
                        ))}
                      </dd>
                    </div>
                  ))}
                </dl>
              </section>
            ))}
          </div>
        </Dialog>
      )}
    </>
  );
}
