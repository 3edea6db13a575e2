import './explanations.css';
import { type Phrase, type PhrasePart, splitName } from '@di-explorer/core/graph';
import type { ViewPatch } from '@di-explorer/core/views';
import { createContext, type ReactNode, use } from 'react';
import { useIndex } from '../state/session.ts';
import { Breakable } from '../ui/breakable.tsx';
import { SourceLink } from '../ui/source-link.tsx';
import { ViewLink } from '../ui/view-link.tsx';

/** Where a mentioned service leads. A lens keeps its subject; the inspector may have to change the lens. */
export const MentionTarget = createContext((id: string): ViewPatch => ({ select: id, focus: undefined }));

/** How a long name is shortened in a sentence. A dotted id stays whole: its neighbours may differ in any segment. */
export const ShortName = createContext((name: string): string => (name.includes('\\') ? splitName(name).short : name));

/** Up to this, a name is never shortened, and moves to the next line whole. */
const SHORT_NAME = 28;

/** A service in running text. */
export function Mention({ id, label, full }: { id: string; label?: string; full?: boolean }): ReactNode {
  const target = use(MentionTarget);
  const shorten = use(ShortName);
  const node = useIndex().nodes.get(id);
  const name = label ?? node?.declaredId ?? id;
  if (!node)
    return (
      <code className="inline-code">
        <Breakable text={name} />
      </code>
    );
  const text = full || name.length <= SHORT_NAME ? name : shorten(name);
  return (
    <ViewLink
      className="text-link mention"
      data-short={text.length <= SHORT_NAME || undefined}
      to={target(id)}
      title={name === id ? id : `${name}, now ${id}`}
      aria-label={text}
    >
      <Breakable text={text} />
    </ViewLink>
  );
}

function partOf(part: PhrasePart, key: number): ReactNode {
  if (typeof part === 'string') return part;
  if (part.kind === 'service') return <Mention key={key} id={part.id} label={part.label} />;
  if (part.kind === 'source') {
    return (
      <span key={key} className="place">
        (<SourceLink source={part.source} />)
      </span>
    );
  }
  return (
    <code key={key} className="inline-code" data-entry={part.text.includes(': {') || undefined}>
      <Breakable text={part.text} />
    </code>
  );
}

/** A sentence from the core, with its services and places as links. */
export function Words({ phrase }: { phrase: Phrase }): ReactNode {
  return phrase.map(partOf);
}
