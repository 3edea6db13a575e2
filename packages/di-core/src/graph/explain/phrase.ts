import type { Source } from '../types.ts';

/** A piece of a sentence. The page turns services and places into links; the terminal prints them. */
export type PhrasePart =
  | string
  | { kind: 'service'; id: string; label: string }
  | { kind: 'code'; text: string }
  /** Stands in brackets. */
  | { kind: 'source'; source: Source };

export type Phrase = readonly PhrasePart[];

/** Something worth knowing about a service, as a headline and its reason. */
export interface Note {
  topic:
    | 'renamed'
    | 'decorated'
    | 'bypass'
    | 'dropped-inner'
    | 'deprecated-layer'
    | 'moved-tags'
    | 'appended-argument'
    | 'repeated-call'
    | 'tags-not-inherited'
    | 'unknown-ancestor'
    | 'unknown-wiring'
    | 'conditional'
    | 'altered'
    | 'replaced'
    | 'registered-twice'
    | 'stale';
  tone: 'info' | 'warning';
  title: string;
  text: Phrase;
  /** What to do about it. */
  advice?: Phrase;
}

export function say(words: TemplateStringsArray, ...parts: (PhrasePart | Phrase | number)[]): Phrase {
  return words
    .flatMap((text, position) => {
      const part = parts[position] ?? '';
      return [text, typeof part === 'number' ? String(part) : part].flat();
    })
    .filter((part) => part !== '');
}

export function service(id: string, label: string = id): PhrasePart {
  return { kind: 'service', id, label };
}

export function code(text: string): PhrasePart {
  return { kind: 'code', text };
}

/** " (file:line)", or nothing where the place is unknown. */
export function at(source: Source | undefined): Phrase {
  return source ? [' ', { kind: 'source', source }] : [];
}

const LISTED = 4;

/** "a, b and c"; a long list ends in "and 12 more". */
export function listed(parts: readonly (PhrasePart | Phrase)[]): Phrase {
  const shown = parts.length > LISTED ? [...parts.slice(0, LISTED - 1), `${parts.length - LISTED + 1} more`] : parts;
  return shown.flatMap((part, position) => {
    if (position === 0) return [part].flat();
    return [position === shown.length - 1 ? ' and ' : ', ', part].flat();
  });
}

export function phraseText(phrase: Phrase): string {
  return phrase.map(partText).join('');
}

function partText(part: PhrasePart): string {
  if (typeof part === 'string') return part;
  if (part.kind === 'source') return `(${part.source.file}:${part.source.line})`;
  return part.kind === 'service' ? part.label : part.text;
}
