import { compareBytes } from '../../../files/natural-order.ts';
import { type Item, isKind } from '../../../model/value.ts';
import { isBefore } from '../../../model/version.ts';
import { mayHoldCollection, replaceValues } from '../../../model/walk.ts';
import type { Compilation } from '../../compilation.ts';

/** Until 7.0, a locator in the config was sorted by key. This runs before attributes add theirs, which never were. */
export function sortLocators({ builder, settings }: Compilation): void {
  if (!isBefore(settings.version, 7)) return;
  const byKey = ({ key: a }: Item, { key: b }: Item): number =>
    typeof a === 'number' && typeof b === 'number' ? a - b : compareBytes(String(a), String(b));
  for (const [, definition] of builder.where(mayHoldCollection)) {
    replaceValues(definition, (it) => (isKind(it, 'locator') ? { ...it, items: it.items.toSorted(byKey) } : it));
  }
}
