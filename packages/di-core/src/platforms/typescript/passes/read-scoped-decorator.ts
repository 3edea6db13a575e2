import { SCOPED_ATTRIBUTE } from '../../../classes/typescript/attribute-arguments.ts';
import type { Compilation } from '../../../compiler/compilation.ts';
import { lineageOf } from './lineage.ts';

/** `@Scoped` holds without `autoconfigure` too, since sharing such a class would mix up the state of requests. */
export function readScopedDecorator({ builder, classes }: Compilation): void {
  for (const definition of builder.definitions.values()) {
    if (definition.scope) continue;
    for (const { attributes } of lineageOf(classes, definition.class?.value)) {
      const source = attributes.find((attribute) => attribute.class === SCOPED_ATTRIBUTE)?.source;
      if (source) definition.scope ??= { value: 'request', origin: { kind: 'attribute', source, via: 'Scoped' } };
    }
  }
}
