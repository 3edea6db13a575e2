import type { TSType, TSTypeAliasDeclaration, TSTypeParameterDeclaration } from 'oxc-parser';
import { LIMITS } from '../../model/limits.ts';
import type { SourceModule } from './source-module.ts';
import type { NamedSymbol, Symbols } from './symbols.ts';

/** Where a type is written, which decides what its names mean. */
export interface Scope {
  symbols: Symbols;
  module: SourceModule;
  /** The type parameters in reach; one that is not bound to anything maps to `undefined`. */
  typeArguments?: ReadonlyMap<string, ScopedType | undefined>;
  /** How many aliases and nested types led here. Types may be recursive. */
  depth: number;
}

export interface ScopedType {
  node: TSType;
  scope: Scope;
}

/** A type with its aliases replaced by what they stand for. */
export interface ExpandedType extends ScopedType {
  /** What the type names, if it is a name. */
  symbol?: NamedSymbol;
  arguments: ScopedType[];
}

/** An alias of one of these is a name that services can be found by, like an interface. */
const NAMED_SHAPES = new Set([
  'TSTypeLiteral',
  'TSFunctionType',
  'TSMappedType',
  'TSConditionalType',
  'TSIntersectionType',
]);

export function aliasOf(symbol: NamedSymbol | undefined): TSTypeAliasDeclaration | undefined {
  return symbol?.declarations.find((declaration) => declaration.type === 'TSTypeAliasDeclaration');
}

export function withTypeParameters(scope: Scope, parameters: TSTypeParameterDeclaration | null | undefined): Scope {
  if (!parameters) return scope;
  const unbound = parameters.params.map(({ name }) => [name.name, undefined] as const);
  return { ...scope, typeArguments: new Map([...(scope.typeArguments ?? []), ...unbound]) };
}

/**
 * Follows type parameters and aliases. `undefined` for a type parameter that stands for anything.
 * An alias of an object or function type is kept as a name unless `openShapes` is set.
 */
export function expand(type: ScopedType, openShapes = false): ExpandedType | undefined {
  let { node, scope } = type;
  for (let depth = scope.depth + 1; depth <= LIMITS.nesting; depth++) {
    scope = { ...scope, depth };
    if (node.type !== 'TSTypeReference' && node.type !== 'TSImportType') return { node, scope, arguments: [] };
    const name = node.type === 'TSTypeReference' ? node.typeName : node;
    let next: ScopedType | undefined;
    if (name.type === 'Identifier' && scope.typeArguments?.has(name.name)) {
      next = scope.typeArguments.get(name.name);
      if (!next) return undefined;
    } else {
      const symbol = scope.symbols.resolve(scope.module, name);
      const given = (node.typeArguments?.params ?? []).map((argument) => ({ node: argument, scope }));
      const alias = aliasOf(symbol);
      const isName = !openShapes && (symbol?.external || NAMED_SHAPES.has(alias?.typeAnnotation.type ?? ''));
      if (!alias || !symbol?.module || isName) return { node, scope, symbol, arguments: given };
      next = instantiate(alias, { symbols: scope.symbols, module: symbol.module, depth }, given);
    }
    ({ node, scope } = next);
  }
  return undefined;
}

function instantiate(alias: TSTypeAliasDeclaration, home: Scope, given: ScopedType[]): ScopedType {
  const typeArguments = new Map<string, ScopedType | undefined>();
  const scope = { ...home, typeArguments };
  for (const [position, parameter] of (alias.typeParameters?.params ?? []).entries()) {
    const fallback = parameter.default ? { node: parameter.default, scope } : undefined;
    typeArguments.set(parameter.name.name, given[position] ?? fallback);
  }
  return { node: alias.typeAnnotation, scope };
}
