import { isSince } from '../../../model/version.ts';
import type { Compilation } from '../../compilation.ts';

/** Symfony replaces an alias of an alias with a direct one. Before 8.1, that lost its deprecation. */
export function dropIndirectDeprecations({ builder: { aliases }, settings }: Compilation): void {
  if (settings.dialect.keepsAliasHops || isSince(settings.version, 8, 1)) return;
  for (const alias of aliases.values()) {
    if (!alias.deprecated || !aliases.has(alias.target)) continue;
    alias.droppedDeprecation = alias.deprecated;
    alias.deprecated = undefined;
  }
}
