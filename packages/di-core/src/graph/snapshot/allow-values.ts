import { isEnvName, mayBePartOfLiteral } from '../../model/placeholders.ts';
import type { ReferenceValue, TagQuery } from '../../model/value.ts';
import type { Item, Origin, Source, Value } from '../types.ts';
import { type IsParameter, maskAroundPlaceholders, maskFile, maskParameterName, WITHHELD } from './mask.ts';
import { allow, each, keep, type Policy } from './policy.ts';

export const source = allow<Source>({ file: maskFile, line: keep, column: keep });
export const origin = allow<Origin>({ kind: keep, source, via: keep, parameters: keep });

const reference = allow<ReferenceValue>({
  kind: keep,
  id: keep,
  onInvalid: keep,
  as: keep,
  method: keep,
  lazy: keep,
  adapter: keep,
});

const tagQuery = allow<TagQuery>({
  tag: keep,
  indexBy: keep,
  defaultIndexMethod: keep,
  defaultPriorityMethod: keep,
  exclude: keep,
  excludeSelf: keep,
});

export interface ValueRules {
  value(value: Value): Value;
  /** An argument, a property or a getter: its key is a position or a name. */
  item(item: Item): Item;
  written(text: string): string;
  parameterNames(names: string[], user: { written?: string }): string[];
}

export function valueRules(isParameter: IsParameter): ValueRules {
  const aroundEnv = (text: string): string => maskAroundPlaceholders(text, isParameter, isEnvName);
  const isNamedIn = (text: string | undefined, name: string): boolean =>
    isParameter(name) || !mayBePartOfLiteral(name, text);

  const written = (text: string): string => maskAroundPlaceholders(text, isParameter, (name) => isNamedIn(text, name));
  const parameterNames: ValueRules['parameterNames'] = (names, user) =>
    names.filter((name) => isNamedIn(user.written, name)).map((name) => maskParameterName(name, isParameter));

  const itemPolicy: Policy<Item> = {
    key: keep,
    value,
    origin,
    name: keep,
    written,
    parameters: parameterNames,
    overrides: (earlier) => item(earlier),
  };
  const item = allow<Item>(itemPolicy);

  /** An array's keys are data, unless they are positions or repeat the id that they hold. */
  function elements(items: Item[]): Item[] {
    return each(item)(items).map((element, position) => {
      const held = element.value;
      const repeatsId = typeof held === 'object' && held?.kind === 'reference' && held.id === element.key;
      return element.key === position || repeatsId ? element : { ...element, key: `(withheld ${position + 1})` };
    });
  }

  function value(literal: Value): Value {
    if (literal === null || typeof literal === 'boolean') return literal;
    if (typeof literal !== 'object') {
      const masked = typeof literal === 'string' ? aroundEnv(literal) : WITHHELD;
      return masked === WITHHELD ? { kind: 'withheld' } : masked;
    }
    switch (literal.kind) {
      case 'reference':
        return reference(literal);
      case 'array':
      case 'iterator':
      case 'locator':
        return {
          kind: literal.kind,
          items: elements(literal.items),
          ...(literal.tagged && { tagged: tagQuery(literal.tagged) }),
        };
      case 'expression':
      case 'abstract':
        return { kind: literal.kind, text: WITHHELD };
      case 'env-closure':
        return { kind: literal.kind, text: aroundEnv(literal.text) };
      case 'constant':
      case 'enum':
        return { kind: literal.kind, name: literal.name };
      case 'unknown':
        // The reason may quote the code that could not be evaluated.
        return { kind: literal.kind, reason: 'The reason is withheld.' };
      default:
        return { kind: 'withheld' };
    }
  }

  return { value, item, written, parameterNames };
}
