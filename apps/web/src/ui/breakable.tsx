import type { ReactNode } from 'react';

/** Lets an id wrap after its dots and backslashes, and a long word of it between its parts. */
export function Breakable({ text }: { text: string }): ReactNode {
  return text
    .split(/(?<=[.\\/]|::)/)
    .flatMap((segment) => (segment.length > 18 ? segment.split(/(?<=_)|(?<=[a-z])(?=[A-Z])/) : segment))
    .flatMap((piece, at) => (at === 0 ? piece : [<wbr key={String(at)} />, piece]));
}
