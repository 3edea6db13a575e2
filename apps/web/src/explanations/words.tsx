import './explanations.css';
import { type Phrase, type PhrasePart, splitName } from '@di-explorer/core/graph';
import { createContext, type ReactNode, use } from 'react';
import { useIndex } from '../state/session.ts';
import type { ViewPatch } from '../state/view.ts';
import { SourceLink } from '../ui/source-link.tsx';
import { ViewLink } from '../ui/view-link.tsx';

/** Where a mentioned service leads. A lens keeps its subject; the inspector may have to change the lens. */
export const MentionTarget = createContext((id: string): ViewPatch => ({ select: id, focus: undefined }));

/** Past this, a name drowns the sentence that it stands in. */
const LONGEST_NAME = 34;
/** Up to this, a name is better moved to the next line whole. */
const SHORT_TEXT = 26;

/** A service in running text. */
export function Mention({ id, label, full }: { id: string; label?: string; full?: boolean }): ReactNode {
  const target = use(MentionTarget);
  const node = useIndex().nodes.get(id);
  const name = label ?? node?.declaredId ?? id;
  if (!node) return <code className="inline-code">{name}</code>;
  return (
    <ViewLink className="text-link mention" to={target(id)} title={name === id ? id : `${name}, now ${id}`}>
      <Breakable text={full || name.length <= LONGEST_NAME ? name : splitName(name).short} />
    </ViewLink>
  );
}

/** Lets a long id wrap after its dots and backslashes rather than in the middle of a word. */
export function Breakable({ text }: { text: string }): ReactNode {
  if (text.length <= SHORT_TEXT) return text;
  return text.split(/(?<=[.\\/])/).flatMap((segment, at) => (at === 0 ? segment : [<wbr key={String(at)} />, segment]));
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
    <code key={key} className="inline-code">
      {part.text}
    </code>
  );
}

/** A sentence from the core, with its services and places as links. */
export function Words({ phrase }: { phrase: Phrase }): ReactNode {
  return phrase.map(partOf);
}
