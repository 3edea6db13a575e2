import { isKind, type TagQuery } from '../../../model/value.ts';
import { itemsOf, mayHoldCollection, replaceValues, visitValue } from '../../../model/walk.ts';
import type { Compilation } from '../../compilation.ts';
import { TaggedServices } from '../../tagged-services.ts';

/** Fills tagged iterators. Decoration has moved the tags by now, so they list the outermost decorators. */
export function resolveTaggedIterators(compilation: Compilation): void {
  const tagged = new TaggedServices(compilation);
  let lastHolders: Map<TagQuery, string> | undefined;
  for (const [id, definition] of compilation.builder.where(mayHoldCollection)) {
    replaceValues(definition, (value) => {
      if (!isKind(value, 'iterator') || !value.tagged) return value;
      lastHolders ??= findLastHolders(compilation);
      const user = (definition.discovered ? undefined : lastHolders.get(value.tagged)) ?? id;
      return { ...value, items: tagged.itemsFor(value.tagged, { keyed: false, user }) };
    });
  }
}

/**
 * An iterator leaves out the service that receives it. A parent and its children share one iterator object, which
 * Symfony refills for each of them, so only the last one is left out.
 */
function findLastHolders({ builder }: Compilation): Map<TagQuery, string> {
  const holders = new Map<TagQuery, string>();
  for (const [id, definition] of builder.where(mayHoldCollection)) {
    for (const { value, origin } of itemsOf(definition)) {
      if (origin?.kind !== 'declared' && origin?.kind !== 'parent') continue;
      visitValue(value, (part) => {
        if (isKind(part, 'iterator') && part.tagged) holders.set(part.tagged, id);
      });
    }
  }
  return holders;
}
