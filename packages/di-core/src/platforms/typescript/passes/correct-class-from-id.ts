import type { Compilation } from '../../../compiler/compilation.ts';

/** An id with type arguments names its class too, and the id of a symbol does not. */
export function correctClassFromId({ builder, classes }: Compilation): void {
  for (const [id, definition] of builder.definitions) {
    if (definition.class?.origin.kind === 'id' && classes.reader?.isSymbol?.(id)) definition.class = undefined;
    if (definition.class || definition.synthetic?.value || !id.endsWith('>') || !classes.find(id)) continue;
    definition.class = { value: id, origin: { kind: 'id', source: definition.source } };
  }
}
