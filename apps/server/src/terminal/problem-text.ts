import type { Diagnostic } from '@di-explorer/core/graph';
import { paint, pathOf, type Style } from './style.ts';

export const SEVERITY_STYLES: Record<Diagnostic['severity'], Style> = { error: 'red', warning: 'yellow', info: 'blue' };

const EXCERPT_WIDTH = 140;

/** A problem in the form that compilers use and editors link. `line` is the text of the line that it is on. */
export function problemLines(problem: Diagnostic, root?: string, line?: string): string[] {
  const { severity, code, message, hint, source } = problem;
  const style = SEVERITY_STYLES[severity];
  const place = source ? `${paint(`${pathOf(source.file, root)}:${source.line}:${source.column ?? 1}`, 'bold')}: ` : '';
  return [
    `${place}${paint(severity, 'bold', style)}: ${paint(message)} ${paint(`[${code}]`, 'dim')}`,
    ...(source && line?.trim() ? excerpt(line, source.line, source.column, style) : []),
    ...(hint === undefined
      ? []
      : hintLines(code === 'kernel-failed' || code === 'kernel-output' ? hint.split('\n') : [hint])),
  ];
}

/** What PHP printed keeps its lines, each behind a bar, so that none can pass for one of ours. */
function hintLines([first = '', ...rest]: readonly string[]): string[] {
  return [
    `  ${paint('hint:', 'green')} ${paint(first)}`,
    ...rest.map((line) => `  ${paint('│', 'dim')} ${paint(line)}`),
  ];
}

/** Only the line itself: its neighbours may hold a password, and this often ends up in a CI log. */
function excerpt(line: string, number: number, column: number | undefined, style: Style): string[] {
  const at = column === undefined ? line.search(/\S/) : Math.min(column - 1, line.length);
  const start = line.length > EXCERPT_WIDTH ? Math.max(0, at - EXCERPT_WIDTH / 2) : 0;
  const shown = (end: number): string =>
    paint(`${start > 0 ? '…' : ''}${line.slice(start, end)}`.replaceAll('\t', '    '));
  const gutter = (label: string): string => paint(`  ${label.padStart(Math.max(3, String(number).length))} │`, 'dim');
  const word = /^[^\s,\]}]*/.exec(line.slice(at, start + EXCERPT_WIDTH))?.[0] ?? '';
  return [
    `${gutter(String(number))} ${shown(start + EXCERPT_WIDTH)}${line.length > start + EXCERPT_WIDTH ? '…' : ''}`,
    `${gutter('')} ${' '.repeat([...shown(at)].length)}${paint('^'.repeat(word.length || 1), style)}`,
  ];
}
