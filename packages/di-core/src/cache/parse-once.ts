import { digest } from './digest.ts';
import type { Store } from './store.ts';

/**
 * The result of `parse`, which is plain data and depends on nothing but `text` and what `kind` says.
 * What it throws is not kept.
 */
export function parseOnce<T>(cache: Store | undefined, kind: string, text: string, parse: () => T): T {
  if (!cache) return parse();
  const key = `${kind} ${digest(text)}`;
  const known = cache.get<T | undefined>(key, undefined);
  if (known !== undefined) return known;
  const parsed = parse();
  cache.set(key, parsed);
  return parsed;
}
