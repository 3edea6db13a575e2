import { once } from '../../model/once.ts';
import type { Source } from '../../model/origin.ts';
import type { Instantiation, StaticItem, StaticValue } from '../class-info.ts';
import type { ClassCode } from './class-code.ts';
import type { DeclaredClass } from './class-files.ts';
import type { AttributeOutline, Snippet } from './outline.ts';

/** Evaluating needs the parser, and may open other classes, so it waits until the value is read. */
export function lazyDefault(snippet: Snippet, owner: DeclaredClass, code: ClassCode): { value: StaticValue } {
  const read = once(() => code.expression(snippet, owner));
  return {
    get value() {
      return read();
    },
  };
}

export function lazyAttribute(
  attribute: AttributeOutline,
  source: Source,
  owner: DeclaredClass,
  code: ClassCode,
): Instantiation {
  const read = once((): StaticItem[] => {
    const value = attribute.arguments && code.arguments(attribute.arguments, owner);
    if (!value || typeof value !== 'object') return [];
    return value.kind === 'array' ? value.items : [{ key: 0, value }];
  });
  return {
    class: attribute.class,
    get arguments() {
      return read();
    },
    source,
  };
}
