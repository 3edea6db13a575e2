import { defer, isUnsettled } from '../../../model/definition.ts';
import { argumentLabel } from '../../../model/dependencies.ts';
import type { Source } from '../../../model/origin.ts';
import { type Item, isKind } from '../../../model/value.ts';
import type { Compilation } from '../../compilation.ts';
import { isBuilt } from '../../reachable.ts';

/** Arguments may have no gap, and none may be abstract. A bundle can fill both, so only a whole container is checked. */
export function checkArgumentPositions({ builder, settings }: Compilation): void {
  if (!settings.isWhole) return;
  for (const [id, definition] of builder.where(isUnsettled)) {
    if (!isBuilt(definition) || definition.incomplete) continue;
    const report = (message: string, hint: string, source: Source | undefined): void =>
      defer(definition, {
        severity: 'error',
        code: 'invalid-argument',
        message,
        hint,
        ids: [id],
        source: source ?? definition.source,
      });
    const name = definition.declaredId ?? id;
    for (const items of [definition.arguments, ...definition.calls.map((call) => call.arguments)]) {
      const afterGap = definition.autowire?.value ? undefined : firstAfterGap(items);
      if (afterGap) {
        report(
          `"${name}" sets argument ${afterGap.key} but not all of those before it.`,
          'Positions count from 0.',
          afterGap.origin?.source,
        );
      }
      for (const item of items.filter(({ value }) => isKind(value, 'abstract'))) {
        report(
          `The argument ${argumentLabel(item)} of "${name}" is still abstract.`,
          'A child or a compiler pass must replace it.',
          item.origin?.source,
        );
      }
    }
  }
}

/** A named argument may skip optional ones before it. A binding may not. */
function firstAfterGap(items: readonly Item[]): Item | undefined {
  const positions = new Set(items.map((item) => item.key));
  return items.find(
    ({ key, name, origin }) =>
      typeof key === 'number' &&
      key > 0 &&
      (name === undefined || origin?.kind === 'binding') &&
      !positions.has(key - 1),
  );
}
