import type { DiagnosticCode, QUOTING_CODES } from '../../model/diagnostic.ts';
import { mayBePartOfLiteral } from '../../model/placeholders.ts';
import type { Diagnostic } from '../types.ts';
import { source } from './allow-values.ts';
import { type IsParameter, maskSentence } from './mask.ts';
import { allow, keep } from './policy.ts';

type QuotingCode = (typeof QUOTING_CODES)[number];

/** The codes whose wording is made of names alone. Any other code, a future one too, loses its wording. */
const MADE_OF_NAMES: Record<Exclude<DiagnosticCode, QuotingCode>, true> = {
  'unreadable-file': true,
  'file-encoding': true,
  'limit-exceeded': true,
  'missing-service': true,
  'missing-parent': true,
  'missing-decorated': true,
  'missing-parameter': true,
  'missing-class': true,
  'circular-reference': true,
  'circular-parameter': true,
  'abstract-reference': true,
  'scope-widening': true,
  'invalid-argument': true,
  'invalid-definition': true,
  'autowire-failed': true,
  'unused-binding': true,
  deprecated: true,
  'stale-dump': true,
  incomplete: true,
  'runs-twice': true,
  'lost-definition': true,
  'lost-tag': true,
  'idle-rule': true,
  'silent-fallback': true,
  'unsafe-cycle': true,
  'bypassed-decorator': true,
  'unregistered-class': true,
};

const SUMMARIES = new Map<string, string>(
  Object.entries({
    'syntax-error': 'This file has a syntax error.',
    'invalid-config': 'This config is not valid.',
    'missing-import': 'An imported file was not found.',
    'kernel-failed': 'The kernel did not build the container.',
    'kernel-output': 'The app printed something while its container was built.',
    'not-evaluated': 'This code could not be evaluated.',
    'shadowed-key': 'Two members of this collection have the same key.',
    'missing-parameter': 'A parameter that is used here does not exist.',
  } satisfies Record<QuotingCode | 'missing-parameter', string>),
);

export function diagnosticRule(isParameter: IsParameter): (diagnostic: Diagnostic) => Diagnostic {
  function mayQuote({ code, message }: Diagnostic): boolean {
    if (code !== 'missing-parameter') return !Object.hasOwn(MADE_OF_NAMES, code);
    const name = /parameter "%?(.*?)%?"/.exec(message)?.[1];
    return name === undefined || mayBePartOfLiteral(name);
  }

  return allow<Diagnostic>({
    severity: keep,
    code: keep,
    message: (message, diagnostic) =>
      mayQuote(diagnostic)
        ? `${SUMMARIES.get(diagnostic.code) ?? 'There is a problem here.'} The details may quote the file, so they are withheld.`
        : maskSentence(message, isParameter),
    hint: (hint, diagnostic) => (mayQuote(diagnostic) ? undefined : maskSentence(hint, isParameter)),
    ids: keep,
    source,
  });
}
