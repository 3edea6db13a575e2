import type { Scalar, Value } from '../../model/value.ts';
import { isBefore, type SymfonyVersion } from '../../model/version.ts';

const TIMESTAMP =
  /^(\d{4})-(\d\d?)-(\d\d?)(?:(?:[Tt]|[ \t]+)(\d\d?):(\d\d):(\d\d)(?:\.\d*)?[ \t]*(?:Z|([-+])(\d\d?)(?::(\d\d))?)?)?$/;

/** What an unquoted scalar means to Symfony, whose YAML is neither 1.1 nor 1.2: 'yes' is text, '1_000' a number. */
export function plainScalar(text: string, version: SymfonyVersion | undefined): Value {
  const lowered = text.toLowerCase();
  if (text === '' || text === '~' || lowered === 'null') return null;
  if (lowered === 'true' || lowered === 'false') return lowered === 'true';
  if (!/^[-+.\d]/.test(text)) return text;
  if (lowered === '.inf' || lowered === '.nan') return { kind: 'constant', name: 'INF' };
  if (lowered === '-.inf') return { kind: 'constant', name: '-INF' };
  return numberOf(text.replaceAll('_', ''), version) ?? timestampOf(text) ?? text;
}

function numberOf(text: string, version: SymfonyVersion | undefined): Scalar | undefined {
  const sign = text.startsWith('-') ? -1 : 1;
  const digits = text.replace(/^[-+]/, '');
  if (/^0o[0-7]+$/.test(digits) || /^0x[\da-f]+$/i.test(text)) return sign * Number(digits);
  if (/^0\d+$/.test(digits)) {
    return isBefore(version, 6) && /^[0-7]+$/.test(digits) ? sign * Number.parseInt(digits, 8) : undefined;
  }
  // An integer that a double cannot hold keeps its digits.
  if (/^\d+$/.test(digits)) return Number.isSafeInteger(Number(digits)) ? Number(text) + 0 : undefined;
  const isFloat = /^(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i.test(digits);
  return isFloat && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

/** A bare date is a Unix time, in UTC. */
function timestampOf(text: string): number | undefined {
  const match = TIMESTAMP.exec(text);
  if (!match) return undefined;
  const part = (group: number): number => Number(match[group] ?? 0);
  const offset = (match[7] === '-' ? -60 : 60) * (part(8) * 60 + part(9));
  return Date.UTC(part(1), part(2) - 1, part(3), part(4), part(5), part(6)) / 1000 - offset;
}
