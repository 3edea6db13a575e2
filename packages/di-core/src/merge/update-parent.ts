import type { Definition } from '../model/definition.ts';
import { markChanged } from './mark-stale.ts';
import { isAltered, type Merge } from './merge.ts';

/** Where a service has lost or changed the parent that the log names, it loses what it had from that parent too. */
export function updateParent(
  merge: Merge,
  name: string,
  dumped: Definition,
  stated: Definition,
  logged: string | undefined,
): void {
  if (stated.parent?.value === logged || isAltered(merge, name, 'parent')) return;
  // A bundle may make a child of a service that it finds by a tag, as FrameworkBundle does with a cache pool.
  if (!stated.parent && !merge.app.builder.has(logged ?? '') && dumped.tags.length > 0) return;
  markChanged(dumped, ['parent']);
  const former = logged === undefined ? undefined : merge.dump.services.get(logged);
  dumped.parent = undefined;
  if (!former || stated.incomplete) return;
  dumped.calls = lessInherited(dumped.calls, former.calls, stated.calls, 'method');
  dumped.arguments = lessInherited(dumped.arguments, former.arguments, stated.arguments, 'key');
  dumped.properties = lessInherited(dumped.properties, former.properties, stated.properties, 'key');
  if (former.factory && !stated.factory) dumped.factory = undefined;
}

function lessInherited<T>(entries: readonly T[], inherited: readonly T[], stated: readonly T[], name: keyof T): T[] {
  const isAmong = (others: readonly T[], entry: T): boolean => others.some((other) => other[name] === entry[name]);
  return entries.filter((entry) => !isAmong(inherited, entry) || isAmong(stated, entry));
}
