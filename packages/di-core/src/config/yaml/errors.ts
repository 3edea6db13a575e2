import type { YAMLError } from 'yaml';
import type { Diagnostic, Severity } from '../../model/diagnostic.ts';
import type { Source } from '../../model/origin.ts';
import { isBefore, type SymfonyVersion } from '../../model/version.ts';
import { syntaxError } from '../syntax.ts';
import type { Remark, StandardYaml } from './leniency.ts';

/** One slip confuses the parser for the lines that follow; their errors would only bury it. */
const CASCADE_LINES = 3;
const MAX_ERRORS = 10;

/** The parser's errors that Symfony would raise too, in our words. */
export function describeErrors(
  errors: readonly YAMLError[],
  text: string,
  locate: (offset: number) => Source,
  version: SymfonyVersion | undefined,
): Diagnostic[] {
  const problems: Diagnostic[] = [];
  let quietUntil = 0;
  for (const error of errors.toSorted((a, b) => a.pos[0] - b.pos[0])) {
    const character = text.charAt(error.pos[0]);
    if (isTolerated(error, character, version)) continue;
    const opening = unclosedBracket(error, text);
    const source = locate(opening ?? error.pos[0]);
    if (source.line > quietUntil && problems.length < MAX_ERRORS) {
      problems.push(
        opening === undefined ? describe(error, character, source) : describeUnclosed(text.charAt(opening), source),
      );
    }
    if (error.code !== 'BAD_SCALAR_START') quietUntil = locate(error.pos[0]).line + CASCADE_LINES;
  }
  return problems;
}

/** What Symfony alone refuses is reported only for a text that is valid by the standard, whose errors say more. */
export function describeRemarks(
  { dropped, refused }: Omit<StandardYaml, 'text'>,
  hasErrors: boolean,
  locate: (offset: number) => Source,
  version: SymfonyVersion | undefined,
): Diagnostic[] {
  const describeAs =
    (severity: Severity) =>
    ({ offset, message, hint }: Remark): Diagnostic => ({ ...syntaxError(locate(offset), message, hint), severity });
  const refusals = hasErrors ? [] : refused.slice(0, 1);
  return [
    ...refusals.map(describeAs(version && !isBefore(version, 4) ? 'error' : 'warning')),
    ...dropped.slice(0, MAX_ERRORS).map(describeAs('warning')),
  ];
}

/** The parser notices a missing bracket where the next key starts. The place to look is where it was opened. */
function unclosedBracket({ message, pos }: YAMLError, text: string): number | undefined {
  const [, kind] = /^Flow (sequence|map)\b.* end with a/.exec(message) ?? [];
  if (kind === undefined) return undefined;
  const [open, close] = kind === 'map' ? '{}' : '[]';
  for (let at = pos[0] - 1, depth = 0; at >= 0; at--) {
    if (text[at] === close) depth++;
    else if (text[at] === open && depth-- === 0) return at;
  }
  return undefined;
}

function describeUnclosed(bracket: string, source: Source): Diagnostic {
  return syntaxError(source, `This "${bracket}" is never closed.`, `Add the "${bracket === '{' ? '}' : ']'}".`);
}

function isTolerated(error: YAMLError, character: string, version: SymfonyVersion | undefined): boolean {
  if (error.code === 'BAD_SCALAR_START' && character === '@') return !version || isBefore(version, 3);
  if (error.code === 'BAD_SCALAR_START' && character === '%') return !version || isBefore(version, 4);
  if (error.code === 'BAD_SCALAR_START' && character === ',') return true;
  // Symfony has no limit on a key's length, and takes any name for a tag.
  return error.code === 'KEY_OVER_1024_CHARS' || error.code === 'TAG_RESOLVE_FAILED';
}

function describe(error: YAMLError, character: string, source: Source): Diagnostic {
  switch (error.code) {
    case 'TAB_AS_INDENT':
      return syntaxError(source, 'A tab is used as indentation.', 'YAML indents with spaces only.');
    case 'BAD_SCALAR_START':
      return syntaxError(source, `A value that starts with "${character}" must be quoted.`, 'Put it in single quotes.');
    case 'BAD_DQ_ESCAPE':
      return syntaxError(source, `${error.message}.`, 'Put a class name in single quotes, or double its backslashes.');
    case 'MULTIPLE_DOCS':
      return syntaxError(source, 'The file holds more than one YAML document.', 'Remove the "---" line.');
    case 'RESOURCE_EXHAUSTION':
      return { severity: 'error', code: 'limit-exceeded', message: 'The file nests too deeply.', source };
    default:
      return syntaxError(
        source,
        `${error.message.replace(/\.$/, '')}.`,
        'Check the indentation, brackets and quotes here and on the line before.',
      );
  }
}
