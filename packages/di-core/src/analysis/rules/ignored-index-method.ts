import type { Diagnostic } from '../../model/diagnostic.ts';
import { type FinishedContainer, nameOf } from './rule.ts';
import { isKeyed, memberIdOf } from './tagged-collections.ts';

const METHOD = 'getDefaultIndexName';

/** An iterator that asks for no keys, over members that offer one. */
export function* ignoredIndexMethod(container: FinishedContainer): Iterable<Diagnostic> {
  const { index, classes } = container;
  for (const { user, query, items, source } of container.taggedCollections.filter((it) => !isKeyed(it))) {
    const className = items[0] && index.nodes.get(memberIdOf(items[0]) ?? '')?.class;
    if (!className || !classes.method(className, METHOD)?.static) continue;
    yield {
      severity: 'info',
      code: 'silent-fallback',
      message: `"${nameOf(user)}" gets the services tagged "${query.tag}" by position, so ${className}::${METHOD}() is not called for it.`,
      hint: 'Symfony calls that method only for an iterator that asks for keys. Add "index_by: index".',
      ids: [user.id],
      source,
    };
  }
}
