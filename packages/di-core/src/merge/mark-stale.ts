import type { Staleness } from '../model/definition.ts';

/** A service that is new or gone is that as a whole, so it lists no fields. */
export function markChanged(entry: { stale?: Staleness }, fields: readonly string[]): void {
  if (fields.length === 0 || (entry.stale && entry.stale.change !== 'changed')) return;
  entry.stale = { change: 'changed', fields: [...new Set([...(entry.stale?.fields ?? []), ...fields])] };
}
