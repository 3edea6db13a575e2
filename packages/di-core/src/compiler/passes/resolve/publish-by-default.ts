import type { Fact } from '../../../model/origin.ts';
import { isBefore } from '../../../model/version.ts';
import type { Compilation } from '../../compilation.ts';

const PUBLIC_BEFORE_4: Fact<boolean> = { value: true, origin: { kind: 'defaults', via: 'Symfony before 4.0' } };

/** Before Symfony 4.0, what does not state its visibility is public. */
export function publishByDefault({ builder, settings }: Compilation): void {
  const byDefault = settings.dialect.defaultVisibility ?? (isBefore(settings.version, 4) ? PUBLIC_BEFORE_4 : undefined);
  if (!byDefault) return;
  for (const definition of builder.definitions.values())
    if (definition.owner === undefined) definition.public ??= byDefault;
  for (const alias of builder.aliases.values()) alias.public ??= byDefault;
}
