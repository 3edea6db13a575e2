import type { Definition } from '../../../model/definition.ts';
import type { Diagnostic } from '../../../model/diagnostic.ts';
import { isBefore } from '../../../model/version.ts';
import { type Compilation, unlessPartial } from '../../compilation.ts';

/** A service needs a class, and a synthetic one must be public. */
export function checkDefinitions(compilation: Compilation): void {
  for (const [id, definition] of compilation.builder.where((it) => !it.class || it.synthetic)) {
    const problem = problemOf(compilation, definition.declaredId ?? id, definition);
    if (problem) compilation.builder.report({ ...problem, ids: [id], source: definition.source });
  }
}

function problemOf(compilation: Compilation, id: string, definition: Definition): Diagnostic | undefined {
  const { version, dialect } = compilation.settings;
  if (definition.synthetic?.value) {
    if (definition.public?.value || definition.declaredId !== undefined || isBefore(version, 4)) return undefined;
    const hint = 'Remove "public: false".';
    return {
      severity: 'error',
      code: 'invalid-definition',
      message: `The synthetic service "${id}" must be public.`,
      hint,
    };
  }
  if (definition.class || definition.abstract?.value || definition.incomplete) return undefined;
  if (definition.factory && (definition.owner !== undefined || dialect.factoriesNeedNoClass)) return undefined;
  // A bundle's extension often sets the class.
  return {
    severity: unlessPartial(compilation),
    code: 'missing-class',
    message: `"${id}" has no class.`,
    hint: hintFor(id, definition),
  };
}

function hintFor(id: string, definition: Definition): string {
  if (definition.factory) return 'Name the class of what the factory returns.';
  if (id.startsWith('\\')) return 'Remove the leading backslash, and the id will be taken as the class.';
  return 'Add "class". A template for children needs "abstract: true"; an object set from outside, "synthetic: true".';
}
