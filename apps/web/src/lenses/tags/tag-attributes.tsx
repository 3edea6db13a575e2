import { type Tag, tagText } from '@di-explorer/core/graph';
import { type ReactNode, useState } from 'react';

const SHOWN = 3;

/** "event: kernel.request, method: onRequest". */
function attributesText({ attributes = {} }: Tag, withPriority: boolean): string {
  const shown = Object.entries(attributes).filter(([key]) => withPriority || key !== 'priority');
  return tagText({ name: '', attributes: Object.fromEntries(shown) }).slice(' {'.length, -'}'.length);
}

/** A line for each time that a service carries the tag. A priority that has a badge is not repeated. */
export function TagAttributes({ tags, badged }: { tags: Tag[]; badged: boolean }): ReactNode {
  const [all, setAll] = useState(false);
  const lines = [...new Set(tags.map((tag) => attributesText(tag, !badged || tags.length > 1)))].filter(Boolean);
  if (lines.length === 0) return null;
  return (
    <div className="sheet-fill sheet-code">
      {(all ? lines : lines.slice(0, SHOWN)).map((line) => (
        <code key={line} className="sheet-line" title={line}>
          {line.replace(/(?:\w+\\)+/g, '')}
        </code>
      ))}
      {lines.length > SHOWN && (
        <button type="button" className="text-link" aria-expanded={all} onClick={() => setAll(!all)}>
          {all ? 'Show fewer' : `Show all ${lines.length}`}
        </button>
      )}
    </div>
  );
}
