import type { TSType, TSTypeAliasDeclaration, TSTypeParameterDeclaration } from 'oxc-parser';
import { LIMITS } from '../../model/limits.ts';
import type { SourceModule } from './source-module.ts';
import { globalName, type NamedSymbol, type Symbols } from './symbols.ts';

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
  /** The aliases without type parameters that led here, the written one first. */
  aliases: string[];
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
  const aliases: string[] = [];
  for (let depth = scope.depth + 1; depth <= LIMITS.nesting; depth++) {
    scope = { ...scope, depth };
    if (node.type !== 'TSTypeReference' && node.type !== 'TSImportType') return { node, scope, arguments: [], aliases };
    const name = node.type === 'TSTypeReference' ? node.typeName : node;
    let next: ScopedType | undefined;
    if (name.type === 'Identifier' && scope.typeArguments?.has(name.name)) {
      next = scope.typeArguments.get(name.name);
      if (!next) return undefined;
    } else {
      const symbol = scope.symbols.resolve(scope.module, name);
      const given = (node.typeArguments?.params ?? []).map((argument) => ({ node: argument, scope }));
      const instanceOf = globalName(symbol) === 'InstanceType' ? classQueried(given[0]) : undefined;
      if (instanceOf) return { node, scope, symbol: instanceOf, arguments: [], aliases };
      const alias = aliasOf(symbol);
      const isName = !openShapes && (symbol?.external || NAMED_SHAPES.has(alias?.typeAnnotation.type ?? ''));
      if (!alias || !symbol?.module || isName) return { node, scope, symbol, arguments: given, aliases };
      if (!alias.typeParameters) aliases.push(symbol.name);
      const home = { symbols: scope.symbols, module: symbol.module, depth };
      next = { node: alias.typeAnnotation, scope: bindTypeParameters(alias.typeParameters, home, given) };
    }
    ({ node, scope } = next);
  }
  return undefined;
}

/** The scope inside a generic declaration that is given these arguments. */
export function bindTypeParameters(
  parameters: TSTypeParameterDeclaration | null | undefined,
  home: Scope,
  given: readonly (ScopedType | undefined)[],
): Scope {
  const typeArguments = new Map<string, ScopedType | undefined>();
  const scope = { ...home, typeArguments };
  for (const [position, parameter] of (parameters?.params ?? []).entries()) {
    const fallback = parameter.default ? { node: parameter.default, scope } : undefined;
    typeArguments.set(parameter.name.name, position < given.length ? given[position] : fallback);
  }
  return scope;
}

/** The class in `typeof Pool`. */
function classQueried(type: ScopedType | undefined): NamedSymbol | undefined {
  return type?.node.type === 'TSTypeQuery'
    ? type.scope.symbols.resolve(type.scope.module, type.node.exprName)
    : undefined;
}
