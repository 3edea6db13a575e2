import type { Fact } from '../../../model/origin.ts';
import { isPublicByDefault } from '../../../model/settings.ts';
import type { Compilation } from '../../compilation.ts';

/** In Drupal, and in Symfony before 4.0, what does not state its visibility is public. */
export function publishByDefault({ builder, settings }: Compilation): void {
  if (!isPublicByDefault(settings)) return;
  const via = settings.dialect === 'drupal' ? 'Drupal' : 'Symfony before 4.0';
  const byDefault: Fact<boolean> = { value: true, origin: { kind: 'defaults', via } };
  for (const definition of builder.definitions.values())
    if (definition.owner === undefined) definition.public ??= byDefault;
  for (const alias of builder.aliases.values()) alias.public ??= byDefault;
}
