import type { Builder } from '../model/builder.ts';
import type { Definition } from '../model/definition.ts';
import { isKind, type ReferenceValue } from '../model/value.ts';
import { replaceValues } from '../model/walk.ts';

const INLINE = Symbol('inline');

interface Inline {
  model: Definition;
  wrapper: unknown;
}

/** A `Definition` that is passed as an argument gets its id when compiling. Until then, the reference holds it. */
export function inlineReference(inline: Inline): ReferenceValue {
  return { kind: 'reference', id: '', [INLINE]: inline } as ReferenceValue;
}

export function inlineOf(reference: ReferenceValue): Inline | undefined {
  return (reference as { [INLINE]?: Inline })[INLINE];
}

/** Gives each inline definition an id. The same definition is one service, however often it is used or registered. */
export function registerInlineDefinitions(builder: Builder, copy: (definition: Definition) => Definition): void {
  const ids = new Map([...builder.definitions].map(([id, definition]) => [definition, id]));
  for (const [owner, definition] of builder.definitions) {
    replaceValues(definition, (value) => {
      const model = isKind(value, 'reference') ? inlineOf(value)?.model : undefined;
      if (!model || !isKind(value, 'reference')) return value;
      const id = ids.get(copy(model)) ?? builder.addAnonymous(owner, copy(model));
      ids.set(copy(model), id);
      const { [INLINE]: _, ...reference } = value as ReferenceValue & { [INLINE]?: Inline };
      return { ...reference, id };
    });
  }
}
