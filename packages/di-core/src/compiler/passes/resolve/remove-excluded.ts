import type { Compilation } from '../../compilation.ts';

/** What carries the tag `container.excluded` was registered for compiler passes to see, and is no service. */
export function removeExcluded({ builder }: Compilation): void {
  for (const [id, definition] of builder.definitions) {
    const tag = definition.tags.find(({ name }) => name === 'container.excluded');
    if (!tag) continue;
    builder.definitions.delete(id);
    if (tag.origin.source) builder.excluded.set(id, tag.origin.source);
  }
}
