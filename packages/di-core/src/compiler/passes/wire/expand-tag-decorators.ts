import { copyDefinition, hasTag } from '../../../model/definition.ts';
import { itemsOf } from '../../../model/walk.ts';
import type { Compilation } from '../../compilation.ts';

/** A whole service weighs about as much as this many arguments. */
const DEFINITION_SIZE = 20;

/** A service that decorates a tag is a template: each service with that tag gets a copy of it as a decorator. */
export function expandTagDecorators({ builder }: Compilation): void {
  const declared = [...builder.definitions];
  for (const [id, template] of declared) {
    const { decorates } = template;
    if (!decorates?.byTag) continue;
    builder.definitions.delete(id);
    for (const [taggedId, tagged] of declared) {
      if (!hasTag(tagged, decorates.id) || tagged.decorates?.byTag || tagged.abstract?.value) continue;
      if (!builder.copies.take(DEFINITION_SIZE + itemsOf(template).length, id, template.source)) break;
      const copy = {
        ...copyDefinition(template),
        decorates: { ...decorates, id: taggedId, byTag: undefined, innerId: undefined },
      };
      builder.definitions.set(`.decorator.${taggedId}.${id}`, copy);
    }
  }
}
