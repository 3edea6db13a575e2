import type { Scalar } from '../model/value.ts';

/** XML and INI have text only; Symfony gives it the type that it looks like. */
export function typedText(text: string): Scalar {
  if (text.length > 30 || !/^[\s\d.+tfn-]/i.test(text)) return text;
  const lowered = text.toLowerCase();
  if (lowered === 'null') return null;
  if (lowered === 'true' || lowered === 'false') return lowered === 'true';
  if (/^-?0(?:0|[1-7][0-7]*)$/.test(text)) return Number.parseInt(text, 8);
  if (/^-?\d+$/.test(text))
    return String(Number(text)) === text && Number.isSafeInteger(Number(text)) ? Number(text) : text;
  if (/^(?:0x[\da-f]+|0b[01]+)$/.test(lowered)) return Number(lowered);
  const isFloat = /^\s*[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?\s*$/.test(lowered);
  return isFloat && Number.isFinite(Number(text)) ? Number(text) : text;
}
