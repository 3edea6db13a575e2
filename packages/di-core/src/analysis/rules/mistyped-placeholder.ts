import type { Diagnostic } from '../../model/diagnostic.ts';
import { envWordsOf, isVariableName } from '../../model/env-placeholder.ts';
import { ownTexts } from './own-texts.ts';
import type { FinishedContainer } from './rule.ts';

/** The processors that take the next word as their argument. */
const TAKES_ARGUMENT = new Set(['key', 'default', 'enum']);

/** An `%env()%` placeholder that is written as in a shell. Its rest is often a password, so it is not quoted. */
export function* mistypedPlaceholder(container: FinishedContainer): Iterable<Diagnostic> {
  for (const { holder, placeholders, ids, source } of ownTexts(container)) {
    const variable = placeholders.map(variableWithDefault).find((name) => name !== undefined);
    if (variable === undefined) continue;
    yield {
      severity: 'warning',
      code: 'invalid-config',
      message: `${holder} has something after ${variable} in its placeholder. In %env(…)% the variable comes last, and takes no default.`,
      hint: `Write %env(${variable})%, and declare its default as the parameter "env(${variable})".`,
      ids,
      source,
    };
  }
}

function variableWithDefault(placeholder: string): string | undefined {
  const words = envWordsOf(placeholder) ?? [];
  if (words.includes('const')) return undefined;
  const early = words.slice(0, -1).find((word, at) => isVariableName(word) && !TAKES_ARGUMENT.has(words[at - 1] ?? ''));
  return early ?? /^([A-Z_][A-Z\d_]*)[=,|?]/.exec(words.at(-1) ?? '')?.[1];
}
