import { stripVTControlCharacters } from 'node:util';
import { paint } from './style.ts';

const DEFAULT_COLUMN_WIDTH = 48;

/** Lines up rows of painted cells. A cell wider than `maxWidth` pushes only its own row along. */
export function table(rows: readonly string[][], maxWidth: number = DEFAULT_COLUMN_WIDTH): string[] {
  const widthOf = (cell: string): number => [...stripVTControlCharacters(cell)].length;
  const widths: number[] = [];
  for (const row of rows) {
    for (const [column, cell] of row.entries()) {
      widths[column] = Math.max(widths[column] ?? 0, widthOf(cell) > maxWidth ? 1 : widthOf(cell));
    }
  }
  return rows.map((row) =>
    row
      .flatMap((cell, column) => (widths[column] ? cell + ' '.repeat(Math.max(0, widths[column] - widthOf(cell))) : []))
      .join('  ')
      .trimEnd(),
  );
}

export function indent(lines: readonly string[], spaces = 2): string[] {
  return lines.map((line) => (line === '' ? line : ' '.repeat(spaces) + line));
}

/** Nothing, where there are no lines. */
export function section(title: string, lines: readonly string[], aside = ''): string[] {
  if (lines.length === 0) return [];
  return ['', `${paint(title, 'bold')}${aside && `  ${paint(aside, 'dim')}`}`, ...indent(lines)];
}

export function asText(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join('');
}
