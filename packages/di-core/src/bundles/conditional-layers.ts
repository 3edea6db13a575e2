import type { Compilation } from '../compiler/compilation.ts';
import { addAlteration } from '../config/conditionally.ts';

/** The inner id that a conditional decorator makes is as uncertain as it is, and so is what the decorated id leads to. */
export function markConditionalLayers({ builder }: Compilation): void {
  for (const { conditional, decorates } of builder.definitions.values()) {
    if (!conditional || !decorates?.innerId) continue;
    const inner = builder.definitions.get(decorates.innerId) ?? builder.aliases.get(decorates.innerId);
    if (inner) inner.conditional ??= conditional;
    const decorated = builder.aliases.get(decorates.id);
    if (decorated) addAlteration(decorated, { source: conditional.source });
  }
}
