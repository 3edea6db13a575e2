import type { ReactNode } from 'react';
import { showSource, useShownSource } from '../state/source-store.ts';
import { CopyButton } from '../ui/copy-button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { EditorLinks } from './editor-links.tsx';
import { SourceExcerpt } from './source-excerpt.tsx';

const CONTEXT_LINES = 150;

/** What every "file:line" on the page opens. */
export function SourceDialog(): ReactNode {
  const source = useShownSource((shown) => shown.source);
  if (!source) return null;
  const place = `${source.file}:${source.line}`;
  return (
    <Dialog title={place.slice(place.lastIndexOf('/') + 1)} width={880} onClose={() => showSource(undefined)}>
      <div className="source-dialog">
        <SourceExcerpt source={source} before={CONTEXT_LINES} after={CONTEXT_LINES} />
        <div className="source-actions">
          <code className="muted">{place}</code>
          <EditorLinks source={source} />
          <CopyButton text={place} label="Copy the path" />
        </div>
      </div>
    </Dialog>
  );
}
