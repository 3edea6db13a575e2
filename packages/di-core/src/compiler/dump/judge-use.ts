import { hasTag } from '../../model/definition.ts';
import type { Compilation } from '../compilation.ts';
import { markUnused } from '../passes/mark-unused.ts';

/** A dump is the whole container, so it tells what is unused. */
export function judgeUse(compilation: Compilation): void {
  markUnused({ ...compilation, settings: { ...compilation.settings, strict: true } });
  const { builder } = compilation;
  for (const [id, definition] of builder.definitions) {
    if (definition.unused || id.startsWith('.') || !hasTag(definition, 'container.error')) continue;
    builder.report({
      severity: 'warning',
      code: 'autowire-failed',
      message: `Symfony could not wire "${id}", which is in use.`,
      hint: 'Its tag "container.error" holds the reason.',
      ids: [id],
      source: definition.source,
    });
  }
}
