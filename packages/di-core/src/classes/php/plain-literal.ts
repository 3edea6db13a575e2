import { KEYWORD_CONSTANTS } from '../../php/constants.ts';
import { PhpArray, type PhpValue } from '../../php/values.ts';

/** The value of the commonest defaults and constants, which are not worth loading the parser for. */
export function plainLiteral(text: string): PhpValue | undefined {
  if (text === '[]') return new PhpArray();
  if (/^(?:0|-?[1-9]\d{0,14})$/.test(text)) return Number(text);
  if (/^'[^'\\]*'$/.test(text)) return text.slice(1, -1);
  return KEYWORD_CONSTANTS.get(text.toLowerCase());
}
