import { relative, resolve, sep } from 'node:path';
import { type Phrase, printable, type Source } from '@di-explorer/core/graph';

const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, blue: 34, magenta: 35, cyan: 36 } as const;

export type Style = keyof typeof CODES;

const hasColour = process.stdout.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== 'dumb';

/** All text from a project goes through here, so none of it can drive the terminal or start a line of its own. */
export function paint(text: string, ...styles: Style[]): string {
  const safe = printable(text);
  if (!hasColour || styles.length === 0 || safe === '') return safe;
  return `\x1b[${styles.map((style) => CODES[style]).join(';')}m${safe}\x1b[0m`;
}

/** Relative to the current folder, where a terminal or a CI service can find it. A snapshot has no `root`. */
export function pathOf(file: string, root: string | undefined, from = '.'): string {
  return root === undefined ? file : relative(from, resolve(root, file)).replaceAll(sep, '/') || '.';
}

export function paintPlace(source: Source | undefined): string {
  return source ? paint(`${source.file}:${source.line}`, 'dim') : '';
}

export function paintPhrase(phrase: Phrase): string {
  return phrase
    .map((part) => {
      if (typeof part === 'string') return paint(part);
      if (part.kind === 'source') return `(${paintPlace(part.source)})`;
      return part.kind === 'service' ? paint(part.label, 'cyan') : paint(part.text, 'magenta');
    })
    .join('');
}
