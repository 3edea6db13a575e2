import { FileDown } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { messageOf } from '../data/backend.ts';
import { showOpened } from '../state/open-project.ts';
import { useSession } from '../state/session.ts';
import { Banner } from '../status/banner.tsx';

/** Opens a file that is dropped anywhere on the page. */
export function DropZone(): ReactNode {
  const backend = useSession((session) => session.backend);
  const [over, setOver] = useState(false);
  const [outcome, setOutcome] = useState<{ name: string; error?: string }>();

  useEffect(() => {
    if (!backend?.upload) return;
    const listening = new AbortController();
    function onFiles(type: 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => void): void {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        handle(event);
      };
      window.addEventListener(type, listener, { signal: listening.signal });
    }

    onFiles('dragover', () => setOver(true));
    onFiles('dragleave', ({ relatedTarget }) => setOver(relatedTarget !== null));
    onFiles('drop', async ({ dataTransfer }) => {
      setOver(false);
      const file = dataTransfer?.files[0];
      if (!file) return;
      const { name } = file;
      if (dataTransfer.items[0]?.webkitGetAsEntry()?.isDirectory) {
        return setOutcome({ name, error: 'A browser does not tell where a folder is. Pick it in the project menu.' });
      }
      setOutcome({ name });
      try {
        await showOpened((await backend.upload?.(file)) ?? []);
        setOutcome(undefined);
      } catch (error) {
        setOutcome({ name, error: messageOf(error) });
      }
    });
    return () => listening.abort();
  }, [backend]);

  return (
    <>
      {outcome?.error !== undefined && (
        <Banner tone="danger" onDismiss={() => setOutcome(undefined)}>
          <strong>{outcome.name} was not opened.</strong> {outcome.error}
        </Banner>
      )}
      {outcome && outcome.error === undefined && <Banner tone="info">Opening {outcome.name}…</Banner>}
      {over && (
        <div className="drop-zone">
          <FileDown aria-hidden />
          <strong>Drop to open</strong>
          <span>A service file, a debug dump or a snapshot</span>
        </div>
      )}
    </>
  );
}
