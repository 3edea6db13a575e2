import { changedCopy, hasTag } from '../../../model/definition.ts';
import { itemsOf } from '../../../model/walk.ts';
import type { Compilation } from '../../compilation.ts';

/** What a copied service counts for against the limit on copied values. */
const DEFINITION_SIZE = 20;

/** A service that decorates a tag is a template: each service with that tag gets a copy of it as a decorator. */
export function expandTagDecorators({ builder, settings }: Compilation): void {
  const declared = builder.where(({ decorates, tags }) => decorates?.byTag || tags.length > 0);
  for (const [id, template] of declared) {
    const { decorates } = template;
    if (!decorates?.byTag) continue;
    builder.definitions.delete(id);
    const isRequired = settings.isWhole && (decorates.onInvalid ?? 'exception') === 'exception';
    if (isRequired && !declared.some(([, other]) => hasTag(other, decorates.id))) {
      builder.report({
        severity: 'error',
        code: 'missing-decorated',
        message: `"${id}" decorates the tag "${decorates.id}", which no service has.`,
        hint: 'If such services are optional, add "decoration_on_invalid: ignore".',
        source: decorates.origin.source,
      });
    }
    for (const [taggedId, tagged] of declared) {
      if (!hasTag(tagged, decorates.id) || tagged.decorates?.byTag || tagged.abstract?.value) continue;
      if (!builder.copies.take(DEFINITION_SIZE + itemsOf(template).length, id, template.source)) break;
      const copy = changedCopy(template, {
        decorates: {
          ...decorates,
          id: taggedId,
          byTag: undefined,
          innerId: undefined,
          knownAs: decorates.knownAs ?? [id],
        },
      });
      builder.definitions.set(`.decorator.${taggedId}.${id}`, copy);
    }
  }
}
