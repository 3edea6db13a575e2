import type { Compilation } from '../../compilation.ts';

/** Symfony shortens an alias of an alias by making it anew, and the new one is not deprecated. */
export function dropIndirectDeprecations({ builder: { aliases }, settings }: Compilation): void {
  if (settings.dialect.keepsAliasHops) return;
  for (const alias of aliases.values()) {
    if (!alias.deprecated || !aliases.has(alias.target)) continue;
    alias.droppedDeprecation = alias.deprecated;
    alias.deprecated = undefined;
  }
}
