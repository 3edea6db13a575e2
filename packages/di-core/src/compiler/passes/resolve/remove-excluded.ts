import type { Compilation } from '../../compilation.ts';

/** A definition tagged `container.excluded` is no service. It was registered only for compiler passes to see. */
export function removeExcluded({ builder }: Compilation): void {
  for (const [id, definition] of builder.where(({ tags }) => tags.length > 0)) {
    const tag = definition.tags.find(({ name }) => name === 'container.excluded');
    if (!tag) continue;
    builder.definitions.delete(id);
    if (definition.tags.length > 1) builder.resources.set(id, definition);
    if (tag.origin.source) builder.excluded.set(id, tag.origin.source);
  }
}
