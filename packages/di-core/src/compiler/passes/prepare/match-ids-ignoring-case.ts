import { isKind } from '../../../model/value.ts';
import { isBefore } from '../../../model/version.ts';
import { replaceValues } from '../../../model/walk.ts';
import type { Compilation } from '../../compilation.ts';

/** Before Symfony 4, an id matched in any case. Each use is rewritten to the spelling of the declaration. */
export function matchIdsIgnoringCase({ builder, settings }: Compilation): void {
  if (!isBefore(settings.version, 4)) return;
  const spellings = new Map(builder.ids().map((id) => [id.toLowerCase(), id]));
  const declared = (id: string): string => (builder.has(id) ? id : (spellings.get(id.toLowerCase()) ?? id));
  for (const alias of builder.aliases.values()) alias.target = declared(alias.target);
  for (const definition of builder.definitions.values()) {
    definition.parent &&= { ...definition.parent, value: declared(definition.parent.value) };
    definition.decorates &&= { ...definition.decorates, id: declared(definition.decorates.id) };
    replaceValues(definition, (value) => (isKind(value, 'reference') ? { ...value, id: declared(value.id) } : value));
  }
}
