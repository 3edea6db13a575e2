import type { ClassIndex } from '../../../classes/class-index.ts';
import type { ClassInfo } from '../../../classes/class-info.ts';
import { UNREAD_PARENT } from '../../../classes/typescript/typescript-reader.ts';
import { type Compilation, unlessPartial } from '../../../compiler/compilation.ts';
import { isBuilt } from '../../../compiler/reachable.ts';
import { visitArguments } from '../../../compiler/wiring/signatures.ts';
import { type Definition, defer } from '../../../model/definition.ts';
import type { Diagnostic } from '../../../model/diagnostic.ts';
import { lineageOf } from './lineage.ts';

type Problem = Pick<Diagnostic, 'message' | 'hint' | 'source'>;

/** JavaScript passes `undefined` for a missing argument, and the service would fail only when it uses that. */
export function checkConstructors(compilation: Compilation): void {
  for (const [id, definition] of compilation.builder.definitions) {
    if (!isBuilt(definition) || definition.incomplete || definition.deferred) continue;
    const check = definition.autowire?.value ? unknownConstructor : missingArguments;
    for (const problem of check(compilation, definition.declaredId ?? id, definition))
      defer(definition, { ...problem, severity: unlessPartial(compilation), code: 'invalid-argument', ids: [id] });
  }
}

function unknownConstructor({ classes }: Compilation, id: string, definition: Definition): Problem[] {
  const heir = definition.factory || definition.arguments.length > 0 ? undefined : heirOfUnknown(classes, definition);
  if (!heir) return [];
  return [
    {
      message: `Cannot autowire "${id}": its constructor comes from what "${heir.name}" extends, which cannot be read.`,
      hint: 'Write a constructor in the class, even one that only calls super(), or give it "arguments".',
      source: heir.source,
    },
  ];
}

/** A global, or an installed package's class with no declarations, is taken to need no arguments. */
function heirOfUnknown(classes: ClassIndex, definition: Definition): ClassInfo | undefined {
  const lineage = lineageOf(classes, definition.class?.value);
  if (lineage.some(({ methods }) => methods.some(({ name }) => name === '__construct'))) return undefined;
  const eldest = lineage.at(-1);
  return eldest?.parent === undefined || eldest.parent === UNREAD_PARENT ? undefined : eldest;
}

/** Only a stated type says that a parameter is required, and an overloaded constructor of a package may need less. */
function missingArguments(compilation: Compilation, id: string, definition: Definition): Problem[] {
  const problems: Problem[] = [];
  visitArguments(compilation, definition, (items, lookup, call) => {
    if (lookup.status !== 'found') return;
    const open = lookup.parameters.filter(
      ({ type, default: fallback, variadic, source }, position) =>
        type &&
        !fallback &&
        !variadic &&
        !/\.d\.[cm]?ts$/.test(source.file) &&
        !items.some(({ key }) => key === position),
    );
    if (open.length === 0) return;
    problems.push({
      message: `"${id}" gives no value for ${open.map(({ name }) => `$${name}`).join(', ')} of ${lookup.label}.`,
      hint: 'Add the argument, or set "autowire: true".',
      source: call?.origin.source ?? definition.source,
    });
  });
  return problems;
}
