import type { Diagnostic } from '../../model/diagnostic.ts';
import { mayBePartOfLiteral } from '../../model/placeholders.ts';
import { type OwnText, ownTexts } from './own-texts.ts';
import type { FinishedContainer } from './rule.ts';

/** Two percent signs in a password or a URL, which read as a parameter. A whole container has this as an error. */
export function* percentInLiteral(container: FinishedContainer): Iterable<Diagnostic> {
  if (container.settings.isWhole) return;
  for (const text of ownTexts(container)) {
    if (!text.placeholders.some((name) => !container.builder.parameters.has(name) && isLiteral(name, text))) continue;
    // What stands between the signs may be a password, so it is not quoted.
    yield {
      severity: 'warning',
      code: 'missing-parameter',
      message: `${text.holder} holds two percent signs, and Symfony takes the text between them for the name of a parameter.`,
      hint: 'If they are part of the value, write each as "%%".',
      ids: text.ids,
      source: text.source,
    };
  }
}

function isLiteral(placeholder: string, { name, written }: OwnText): boolean {
  if (!mayBePartOfLiteral(placeholder, written)) return false;
  if (/^\d|[^\w.-]/.test(placeholder)) return true;
  const [before = '', after = ''] = written?.split(`%${placeholder}%`) ?? [];
  const isInsideWord = /[a-z\d]$/i.test(before) || /^[a-z\d]/i.test(after);
  return isInsideWord && /pass|secret|token|key|dsn/i.test(name);
}
