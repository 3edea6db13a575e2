import { isUnsettled } from '../../../model/definition.ts';
import { mapList } from '../../../model/walk.ts';
import type { Compilation } from '../../compilation.ts';
import { parameterAt, rewriteArguments } from '../../wiring/signatures.ts';

/** Tells each argument the name of the parameter that receives it. */
export function nameArguments(compilation: Compilation): void {
  if (!compilation.classes.reader) return;
  for (const [, definition] of compilation.builder.where(isUnsettled)) {
    // Under an unknown parent, the positions are not known either.
    if (definition.incomplete || (definition.arguments.length === 0 && definition.calls.length === 0)) continue;
    rewriteArguments(compilation, definition, (items, lookup) =>
      mapList(items, (item) => {
        const name = lookup.status === 'found' ? parameterAt(lookup, item.key)?.name : undefined;
        return name === undefined || name === item.name ? item : { ...item, name };
      }),
    );
  }
}
