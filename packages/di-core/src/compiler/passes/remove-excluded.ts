import { hasTag } from '../../model/definition.ts';
import type { Compilation } from '../compilation.ts';

/** What carries the tag `container.excluded` was registered for compiler passes to see, and is no service. */
export function removeExcluded({ builder }: Compilation): void {
  for (const [id, definition] of builder.definitions) {
    if (hasTag(definition, 'container.excluded')) builder.definitions.delete(id);
  }
}
