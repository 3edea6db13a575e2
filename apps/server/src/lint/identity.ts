import { createHash } from 'node:crypto';
import { type Diagnostic, withoutRepeatCount } from '@di-explorer/core/graph';

/** What a problem is known by from one commit to the next. It holds no line, so it survives edits above it. */
export interface Identity {
  code: string;
  file?: string;
  message: string;
}

export function identityOf({ code, message, source }: Diagnostic): Identity {
  return { code, file: source?.file, message: withoutRepeatCount(message).replace(/(\.[a-z]+):\d+\b/gi, '$1') };
}

export function keyOf({ code, file, message }: Identity): string {
  return JSON.stringify([code, file ?? null, message]);
}

/** One for each problem. Equal problems are numbered, since a code host shows only one of a fingerprint. */
export function fingerprintsOf(problems: readonly Diagnostic[]): string[] {
  const seen = new Map<string, number>();
  return problems.map((problem) => {
    const key = keyOf(identityOf(problem));
    const earlier = seen.get(key) ?? 0;
    seen.set(key, earlier + 1);
    return createHash('sha256').update(`${key}${earlier}`).digest('hex').slice(0, 32);
  });
}
