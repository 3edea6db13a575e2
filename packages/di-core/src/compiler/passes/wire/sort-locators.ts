import { type Item, isKind } from '../../../model/value.ts';
import { isBefore } from '../../../model/version.ts';
import { replaceValues } from '../../../model/walk.ts';
import type { Compilation } from '../../compilation.ts';

/** Until 7.0, a locator from the config listed its services by key. One that an attribute makes never did. */
export function sortLocators({ builder, settings }: Compilation): void {
  if (!isBefore(settings.version, 7)) return;
  const byKey = (a: Item, b: Item): number => Number(a.key > b.key) - Number(a.key < b.key);
  for (const definition of builder.definitions.values()) {
    replaceValues(definition, (it) => (isKind(it, 'locator') ? { ...it, items: it.items.toSorted(byKey) } : it));
  }
}
