import './source.css';
import type { Source } from '@di-explorer/core/graph';
import { ArrowUpRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSession } from '../state/session.ts';
import { editorUrls } from './editor-urls.ts';
import { useHasSources } from './use-source-text.ts';

/** Nothing for a snapshot or an uploaded file, whose place on disk is unknown. */
export function EditorLinks({ source }: { source: Source }): ReactNode {
  const root = useSession(({ project }) => project?.root);
  if (!useHasSources() || root === undefined) return null;
  return editorUrls(root, source).map(({ editor, url }) => (
    <a key={editor} className="text-link editor-link" href={url}>
      Open in {editor}
      <ArrowUpRight aria-hidden />
    </a>
  ));
}
