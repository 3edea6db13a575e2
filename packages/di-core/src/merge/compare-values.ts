import { posix } from 'node:path';
import {
  type CollectionValue,
  isCollection,
  isKind,
  isScalar,
  type ReferenceValue,
  type Scalar,
  type Value,
} from '../model/value.ts';
import { isInvented } from './declarations.ts';
import type { Merge } from './merge.ts';

/** 'open' where a compiler pass is expected to have changed the value, or where we cannot read it. */
export type Verdict = 'same' | 'different' | 'open';

export function compareValues(merge: Merge, stated: Value, dumped: Value): Verdict {
  if (isKind(stated, 'reference')) return compareReference(merge, stated, dumped);
  if (isKind(dumped, 'unknown')) return 'open';
  if (isCollection(stated)) return compareCollection(merge, stated, dumped);
  if (isScalar(stated)) {
    if (isScalar(dumped) && normalised(merge, stated) === normalised(merge, dumped)) return 'same';
    return stated === null || stated === '' ? 'open' : 'different';
  }
  if (stated.kind === 'expression')
    return isKind(dumped, 'expression') && dumped.text === stated.text ? 'same' : 'different';
  return stated.kind === 'enum' && isKind(dumped, 'enum') && dumped.name === stated.name ? 'same' : 'open';
}

function compareReference({ dump, endOf }: Merge, stated: ReferenceValue, dumped: Value): Verdict {
  if (isInvented(stated.id) && !dump.builder.aliases.has(stated.id)) return 'open';
  if (!dump.builder.has(stated.id) && (stated.onInvalid ?? 'exception') !== 'exception') return 'open';
  if (!isKind(dumped, 'reference')) return dumped === null && stated.id.endsWith('.inner') ? 'open' : 'different';
  if (endOf(stated.id) === endOf(dumped.id)) return 'same';
  // Proxies and closures get services of their own, and MonologBundle swaps a logger for that of a channel.
  const isWrapped = isInvented(dumped.id) && stated.as !== undefined;
  const isDefaultLogger = endOf(stated.id) === endOf('logger') || stated.id === 'Psr\\Log\\LoggerInterface';
  return isWrapped || (isDefaultLogger && dumped.id.startsWith('monolog.logger')) ? 'open' : 'different';
}

function compareCollection(merge: Merge, stated: CollectionValue, dumped: Value): Verdict {
  // A locator has become a service of its own by then.
  if (!isCollection(dumped)) return stated.kind === 'locator' || stated.items.length === 0 ? 'open' : 'different';
  if (stated.tagged) return !dumped.tagged ? 'open' : stated.tagged.tag === dumped.tagged.tag ? 'same' : 'different';
  if (stated.items.length === 0) return dumped.items.length === 0 ? 'same' : 'open';
  const byKey = new Map(dumped.items.map((item) => [item.key, item.value]));
  const verdicts = stated.items.map(({ key, value }) => compareValues(merge, value, byKey.get(key) ?? null));
  const isDropped = (at: number): boolean => verdicts[at] === 'open' && !isScalar(stated.items[at]?.value ?? null);
  // An optional reference that Symfony dropped has shifted those after it.
  if (stated.items.length > dumped.items.length && verdicts.some((_, at) => isDropped(at))) return 'open';
  if (stated.items.length !== dumped.items.length || verdicts.includes('different')) return 'different';
  return verdicts.includes('open') ? 'open' : 'same';
}

/** XML keeps no types, and the two sides may spell one path differently. */
function normalised({ rewritePaths }: Merge, value: Scalar): string {
  const text = rewritePaths(String(value));
  return /^\.[\\/]/.test(text) ? posix.normalize(text.replaceAll('\\', '/')) : text;
}
