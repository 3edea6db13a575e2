import './links.css';
import type { Source } from '@di-explorer/core/graph';
import type { ReactNode } from 'react';
import { showSource } from '../state/source-store.ts';
import { Breakable } from './breakable.tsx';

/** "services.yaml:14", which opens the excerpt. With `full`, the folders show too. */
export function SourceLink({ source, full }: { source: Source; full?: boolean }): ReactNode {
  const file = full ? source.file : source.file.slice(source.file.lastIndexOf('/') + 1);
  return (
    <button
      type="button"
      className="source-link"
      title={`${source.file}:${source.line}`}
      aria-label={`${file}:${source.line}`}
      onClick={() => showSource(source)}
    >
      <span className="truncate">{full ? <Breakable text={file} /> : file}</span>:{source.line}
    </button>
  );
}
