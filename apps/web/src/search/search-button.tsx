import type { ViewPatch } from '@di-explorer/core/views';
import { Command } from 'cmdk';
import { Search } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { lensPatch, pickService } from '../lenses/active-lens.ts';
import { PAGE_LENSES } from '../lenses/index.ts';
import { useIndex } from '../state/session.ts';
import { setView } from '../state/view-store.ts';
import { Dialog } from '../ui/dialog.tsx';
import { MODIFIER_KEY, useShortcut } from '../ui/use-shortcut.ts';
import { HitList } from './hit-list.tsx';
import type { Hit } from './search-index.ts';

const PLACEHOLDER = 'Search services, classes, events, tags…';

export function SearchButton(): ReactNode {
  const index = useIndex();
  const [open, setOpen] = useState(false);
  useShortcut('mod+k', () => setOpen(!open));
  useShortcut('/', () => setOpen(true));

  function go(patch: ViewPatch): void {
    setOpen(false);
    setView(patch);
  }

  function pick({ kind, id }: Hit): void {
    setOpen(false);
    if (kind === 'service') pickService(index, id);
    else setView(lensPatch(`${kind}s`, { name: id }));
  }

  return (
    <>
      <button type="button" className="search-button" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        <Search aria-hidden />
        <span className="truncate">{PLACEHOLDER}</span>
        <kbd>{MODIFIER_KEY} K</kbd>
      </button>
      {open && (
        <Dialog bare title="Search" width={680} onClose={() => setOpen(false)}>
          <HitList label="Search" placeholder={PLACEHOLDER} onPick={pick} canPin>
            {PAGE_LENSES.filter(({ unlisted }) => !unlisted).map((lens) => (
              <Command.Item key={lens.id} value={lens.id} onSelect={() => go(lensPatch(lens.id))}>
                <lens.icon aria-hidden />
                <span className="hit-name">{lens.title}</span>
                <span className="hit-detail truncate">{lens.question}</span>
              </Command.Item>
            ))}
          </HitList>
          <p className="hits-keys muted">
            <kbd>↑</kbd> <kbd>↓</kbd> move <kbd>Enter</kbd> open <kbd>Shift Enter</kbd> pin to the Board <kbd>Esc</kbd>{' '}
            close
          </p>
        </Dialog>
      )}
    </>
  );
}
