import './share.css';
import { createSnapshot } from '@di-explorer/core/graph';
import { formatView, idsInView, patchView } from '@di-explorer/core/views';
import { Download } from 'lucide-react';
import { type FormEvent, type ReactNode, useId, useMemo, useState } from 'react';
import { messageOf } from '../data/backend.ts';
import { activeLens, lensPatch } from '../lenses/active-lens.ts';
import { useLensInput } from '../lenses/use-lens-input.ts';
import { loadCode } from '../state/code-store.ts';
import { Button } from '../ui/button.tsx';
import { Callout } from '../ui/callout.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { download, fileName, pngFile, snapshotFile, svgFile } from './files.ts';
import { FormatChoice, type ShareFormat } from './format-choice.tsx';
import { PicturePreview } from './picture-preview.tsx';
import { SnapshotFields, type SnapshotSettings } from './snapshot-fields.tsx';
import { usePicture } from './use-picture.ts';

export function ShareDialog({ onClose }: { onClose: () => void }): ReactNode {
  const input = useLensInput();
  const { graph } = input.index;
  const lens = activeLens(input.view, input.index);
  const picture = usePicture(lens, input);
  const inView = useMemo(() => idsInView(input), [input]);
  const form = useId();
  const [format, setFormat] = useState<ShareFormat>('html');
  const [status, setStatus] = useState<{ busy?: boolean; error?: string }>({});
  const [settings, setSettings] = useState<SnapshotSettings>({
    scope: 'container',
    title: graph.snapshot?.title ?? '',
    note: graph.snapshot?.note ?? '',
    withValues: false,
  });
  const isPicture = format === 'png' || format === 'svg';
  // A snapshot holds one container, and a comparison needs two.
  const isComparing = lens?.id === 'compare';

  async function save(): Promise<void> {
    if (isPicture) {
      if (picture)
        download(format === 'png' ? await pngFile(picture) : svgFile(picture), fileName(picture.title, format));
      return;
    }
    const view = formatView(isComparing ? patchView(input.view, { ...lensPatch(''), lens: undefined }) : input.view);
    const snapshot = createSnapshot(
      { ...graph, code: await loadCode() },
      { ...settings, view, only: settings.scope === 'view' ? inView : undefined },
    );
    const name = snapshot.title ?? `${graph.project.name} ${graph.project.environment}`;
    download(await snapshotFile(snapshot, format), fileName(name, format));
  }

  function submit(event: FormEvent): void {
    event.preventDefault();
    setStatus({ busy: true });
    // After a paint, since packing a large container takes a moment.
    setTimeout(() => save().then(onClose, (error) => setStatus({ error: messageOf(error) })), 30);
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button
        type="submit"
        form={form}
        variant="primary"
        icon={Download}
        disabled={status.busy || (isPicture && !picture)}
      >
        {status.busy ? 'Preparing…' : `Download ${format.toUpperCase()}`}
      </Button>
    </>
  );
  return (
    <Dialog
      title="Share"
      description="The file is made in your browser. Nothing is uploaded."
      width={600}
      {...{ onClose, footer }}
    >
      <form id={form} className="share" onSubmit={submit}>
        <FormatChoice value={format} onChange={setFormat} />
        {isPicture ? (
          <PicturePreview picture={picture} />
        ) : (
          <SnapshotFields graph={graph} inView={inView} settings={settings} onChange={setSettings} />
        )}
        {!isPicture && isComparing && (
          <Callout tone="info">
            A snapshot holds this container, not the comparison. To share that, choose a picture or copy it as Markdown.
          </Callout>
        )}
        {status.error !== undefined && (
          <Callout tone="danger" role="alert">
            {status.error}
          </Callout>
        )}
      </form>
    </Dialog>
  );
}
