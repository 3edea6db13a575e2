import type { Source } from '@di-explorer/core/graph';
import { type ReactNode, useLayoutEffect, useMemo, useRef } from 'react';
import { Callout } from '../ui/callout.tsx';
import { CodeLines } from './code-lines.tsx';
import { excerptOf } from './excerpt.ts';
import { useSourceText } from './use-source-text.ts';

/** The lines around a location, scrolled to it. */
export function SourceExcerpt({ source, before, after }: { source: Source; before: number; after: number }): ReactNode {
  const { file, line } = source;
  const { text, error } = useSourceText(file);
  const frame = useRef<HTMLElement>(null);
  const excerpt = useMemo(
    () => (text === undefined ? undefined : excerptOf(text, { file, line }, before, after)),
    [text, file, line, before, after],
  );

  useLayoutEffect(() => {
    // A short excerpt has nowhere to scroll to, and asking would lay the page out at once.
    const marked = before > 1 && excerpt && frame.current?.querySelector<HTMLElement>('[aria-current]');
    if (marked) frame.current?.scrollTo({ top: marked.offsetTop - frame.current.clientHeight / 3 });
  }, [excerpt, before]);

  if (error !== undefined) return <Callout>{error}</Callout>;
  // The frame is there from the start, so that a dialog can give it the focus.
  const label = `${source.file}, line ${source.line}`;
  return <CodeLines ref={frame} label={label} aria-busy={!excerpt} markedLine={source.line} lines={[]} {...excerpt} />;
}
