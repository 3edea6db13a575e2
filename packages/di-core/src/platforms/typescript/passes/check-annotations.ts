import type { Instantiation, StaticValue } from '../../../classes/class-info.ts';
import { isStatic, itemsOf } from '../../../classes/static-value.ts';
import { importedName } from '../../../classes/typescript/attribute-arguments.ts';
import { type Compilation, unlessPartial } from '../../../compiler/compilation.ts';
import { parameterAt, visitArguments } from '../../../compiler/wiring/signatures.ts';
import { defer } from '../../../model/definition.ts';
import type { Diagnostic } from '../../../model/diagnostic.ts';
import { lineageOf } from './lineage.ts';

const HINT = 'The source is read, not run. Use a literal, a constant or a member of an enum.';

/** A decorator's argument that cannot be read may be a tag or a priority, so it counts even in an unused service. */
export function checkDecorators(compilation: Compilation): void {
  const { builder, classes } = compilation;
  const seen = new Set<Instantiation>();
  for (const [id, definition] of builder.definitions) {
    if (!definition.autoconfigure?.value && !definition.autowire?.value) continue;
    for (const decorator of lineageOf(classes, definition.class?.value).flatMap(({ attributes }) => attributes)) {
      const problem = seen.has(decorator) ? undefined : problemOf(compilation, id, decorator, '@');
      seen.add(decorator);
      if (problem) builder.report(problem);
    }
  }
}

/** The same for the markers that arguments and properties were wired by. */
export function checkMarkers(compilation: Compilation): void {
  const { builder, classes } = compilation;
  for (const [id, definition] of builder.definitions) {
    if (!definition.autowire?.value) continue;
    const markers: Instantiation[] = [];
    visitArguments(compilation, definition, (items, lookup) => {
      for (const { key, origin } of lookup.status === 'found' ? items : []) {
        if (origin?.kind !== 'attribute' || lookup.status !== 'found') continue;
        markers.push(...(parameterAt(lookup, key)?.attributes ?? []));
      }
    });
    for (const { name, attributes } of definition.properties.length > 0
      ? classes.properties(definition.class?.value ?? '')
      : []) {
      if (definition.properties.some(({ key, origin }) => key === name && origin?.kind === 'attribute'))
        markers.push(...attributes);
    }
    for (const problem of markers.flatMap((marker) => problemOf(compilation, id, marker, '') ?? []))
      defer(definition, problem);
  }
}

function problemOf(
  compilation: Compilation,
  id: string,
  written: Instantiation,
  sign: '@' | '',
): Diagnostic | undefined {
  const name = importedName(written.class);
  const [reason] = written.arguments.flatMap(({ value }) => unknownsIn(value));
  if (name === undefined || reason === undefined) return undefined;
  return {
    severity: unlessPartial(compilation),
    code: 'invalid-definition',
    message: `An argument of ${sign}${name} in "${id}" is not known. ${reason}`,
    hint: HINT,
    ids: [id],
    source: written.source,
  };
}

function unknownsIn(value: StaticValue): string[] {
  if (isStatic(value, 'unknown')) return [value.reason];
  const items = isStatic(value, 'new') ? value.instance.arguments : itemsOf(value);
  return items.flatMap((item) => unknownsIn(item.value));
}
