import type { Decorator } from 'oxc-parser';
import type { Instantiation } from '../class-info.ts';
import { attributeClass, toArguments } from './attribute-arguments.ts';
import { readTypeValue } from './markers.ts';
import { readExpression } from './static-values.ts';
import { libraryName } from './symbols.ts';
import type { Scope } from './type-scope.ts';

/** Decorators as attributes. A type argument, which is how an interface is named, counts as the first argument. */
export function readDecorators(decorators: readonly Decorator[], scope: Scope): Instantiation[] {
  return decorators.flatMap((decorator): Instantiation[] => {
    const { expression } = decorator;
    const call = expression.type === 'CallExpression' ? expression : undefined;
    const symbol = scope.symbols.resolve(scope.module, call?.callee ?? expression);
    if (!symbol) return [];
    const source = scope.module.sourceOf(decorator);
    const name = libraryName(symbol);
    const values = [
      ...(call?.typeArguments?.params ?? []).map((node) => readTypeValue({ node, scope }, source)),
      ...(call?.arguments ?? []).map((node) => readExpression(node, scope)),
    ];
    const items = toArguments(values, name === 'AutoconfigureTag' ? 2 : 0);
    return [{ class: name === undefined ? symbol.name : attributeClass(name), arguments: items, source }];
  });
}
