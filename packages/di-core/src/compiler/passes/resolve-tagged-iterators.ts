import { isKind } from '../../model/value.ts';
import { replaceValues } from '../../model/walk.ts';
import type { Compilation } from '../compilation.ts';
import { TaggedServices } from '../tagged-services.ts';

/** Fills tagged iterators. Decoration has moved the tags by now, so they list the outermost decorators. */
export function resolveTaggedIterators(compilation: Compilation): void {
  const tagged = new TaggedServices(compilation);
  for (const [id, definition] of compilation.builder.definitions) {
    replaceValues(definition, (value) => {
      if (!isKind(value, 'iterator') || !value.tagged) return value;
      return { ...value, items: tagged.itemsFor(value.tagged, { keyed: false, user: id }) };
    });
  }
}
