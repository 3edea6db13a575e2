import type { FolderListing, ProjectSummary } from '@di-explorer/core/graph';
import { ArrowUp, ChevronRight, FileCode, Folder, Upload } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { create } from 'zustand';
import { type Backend, messageOf } from '../data/backend.ts';
import { showOpened } from '../state/open-project.ts';
import { useSession } from '../state/session.ts';
import { Button, IconButton } from '../ui/button.tsx';
import { Callout } from '../ui/callout.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { useShortcut } from '../ui/use-shortcut.ts';

const useShown = create(() => false);

export function showOpenDialog(): void {
  useShown.setState(true);
}

function FolderBrowser({ backend, onClose }: { backend: Backend; onClose: () => void }): ReactNode {
  const [folder, setFolder] = useState<string>();
  const [listing, setListing] = useState<FolderListing>();
  const [path, setPath] = useState('');
  const [error, setError] = useState<string>();
  const [busy, setBusy] = useState(false);
  const chooser = useRef<HTMLInputElement>(null);
  const list = useRef<HTMLUListElement>(null);

  useEffect(() => {
    let wanted = true;
    backend.folders?.(folder).then(
      (found) => {
        if (!wanted) return;
        // The button that led here is about to go, and the focus would go with it.
        if (folder !== undefined) list.current?.focus();
        setListing(found);
        setPath(found.path ?? '');
        setError(undefined);
      },
      (cause: unknown) => wanted && setError(messageOf(cause)),
    );
    return () => {
      wanted = false;
    };
  }, [backend, folder]);

  async function open(opening: Promise<ProjectSummary[]> | undefined): Promise<void> {
    setBusy(true);
    try {
      await showOpened((await opening) ?? []);
      onClose();
    } catch (cause) {
      setError(messageOf(cause));
      setBusy(false);
    }
  }

  const footer = (
    <>
      <input
        ref={chooser}
        hidden
        type="file"
        onChange={({ target }) => target.files?.[0] && open(backend.upload?.(target.files[0]))}
      />
      <Button className="open-upload" icon={Upload} disabled={busy} onClick={() => chooser.current?.click()}>
        Upload a file…
      </Button>
      <Button variant="primary" type="submit" form="open-path" disabled={busy || path.trim() === ''}>
        {busy ? 'Opening…' : 'Open'}
      </Button>
    </>
  );
  return (
    <Dialog
      title="Open a project"
      description="An app, a folder of service files, a debug dump or a snapshot. A file can also be dropped anywhere on the page."
      width={600}
      footer={footer}
      onClose={onClose}
    >
      <form
        id="open-path"
        className="open-path"
        onSubmit={(event) => {
          event.preventDefault();
          void open(backend.open?.(path.trim()));
        }}
      >
        <IconButton
          icon={ArrowUp}
          variant="outline"
          label="Up one folder"
          disabled={listing?.path === undefined}
          onClick={() => setFolder(listing?.parent)}
        />
        <input
          className="field"
          aria-label="Path"
          placeholder="Pick below, or type a path"
          spellCheck={false}
          value={path}
          onChange={({ target }) => setPath(target.value)}
        />
      </form>
      <ul ref={list} className="open-entries" aria-label="Folders and files" tabIndex={-1}>
        {listing?.entries.map((entry) => (
          <li key={entry.path}>
            <button
              type="button"
              className="menu-item"
              title={entry.path}
              onClick={() => (entry.type === 'folder' ? setFolder(entry.path) : open(backend.open?.(entry.path)))}
            >
              {entry.type === 'folder' ? <Folder aria-hidden /> : <FileCode aria-hidden />}
              <span className="truncate">{entry.name}</span>
              {entry.type === 'folder' && <ChevronRight aria-hidden />}
            </button>
          </li>
        ))}
        {listing?.entries.length === 0 && <li className="muted">No folder or service file in here.</li>}
      </ul>
      {error === undefined ? (
        <p className="open-note muted">
          To browse elsewhere, start di-explorer with <code>--root FOLDER</code>.
        </p>
      ) : (
        <Callout tone="danger" role="alert">
          {error}
        </Callout>
      )}
    </Dialog>
  );
}

export function OpenDialog(): ReactNode {
  const backend = useSession((session) => session.backend);
  const shown = useShown();
  useShortcut('o', showOpenDialog);
  return shown && backend?.folders && <FolderBrowser backend={backend} onClose={() => useShown.setState(false)} />;
}
