import './source.css';
import { type ComponentProps, type CSSProperties, Fragment, type ReactNode } from 'react';
import type { Token } from './highlight.ts';
import { wordsOfLine } from './words-of-line.ts';

interface CodeLinesProps extends ComponentProps<'section'> {
  label: string;
  lines: readonly Token[][];
  /** Numbers the lines, from this one. */
  firstLine?: number;
  markedLine?: number;
  /** Long lines wrap between their words. */
  wraps?: boolean;
}

function tokenOf({ text, type }: Token, at: number): ReactNode {
  return (
    <span key={at} data-token={type}>
      {text}
    </span>
  );
}

function wordOf(tokens: readonly Token[], at: number): ReactNode {
  return (
    <Fragment key={at}>
      {at > 0 && <wbr />}
      <span className="code-word">{tokens.map(tokenOf)}</span>
    </Fragment>
  );
}

/** Where lines wrap, the rest of one hangs under its own indentation. */
function indentOf(tokens: readonly Token[]): CSSProperties {
  const line = tokens.map(({ text }) => text).join('');
  return { '--indent': `${line.length - line.trimStart().length}ch` } as CSSProperties;
}

export function CodeLines({ label, lines, firstLine, markedLine, wraps, ...rest }: CodeLinesProps): ReactNode {
  const numbered = lines.map((tokens, at) => ({ tokens, number: (firstLine ?? 1) + at }));
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <section className="code-lines" aria-label={label} tabIndex={0} {...rest}>
      <pre>
        {numbered.map(({ tokens, number }) => (
          <span
            key={number}
            style={indentOf(tokens)}
            data-line={firstLine && number}
            aria-current={number === markedLine ? 'location' : undefined}
          >
            {wraps ? wordsOfLine(tokens).map(wordOf) : tokens.map(tokenOf)}
            {'\n'}
          </span>
        ))}
      </pre>
    </section>
  );
}
