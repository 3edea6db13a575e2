import type { TSTypeParameterDeclaration } from 'oxc-parser';
import { GLOBAL_MODULE, parseExportName } from './export-name.ts';
import { ANY_TYPE, baseName, genericName, parseGenericName } from './generic-name.ts';
import { globalName, type NamedSymbol, type Symbols } from './symbols.ts';
import { bindTypeParameters, expand, type Scope, type ScopedType } from './type-scope.ts';

/** A type that holds itself with ever larger arguments would have no end. */
const MAX_NAME_LENGTH = 1000;

/** The name of a generic type with these arguments. Trailing ones that are the defaults are left out. */
export function instanceName(symbol: NamedSymbol, given: readonly ScopedType[], symbols: Symbols): string {
  if (given.length === 0) return symbol.name;
  const names = given.map(spell);
  const parameters = typeParametersOf(symbol);
  const home = symbol.module && bindTypeParameters(parameters, { symbols, module: symbol.module, depth: 0 }, given);
  while (home && names.length > 1) {
    const fallback = parameters?.params[names.length - 1]?.default;
    if (!fallback || spell({ node: fallback, scope: home }) !== names.at(-1)) break;
    names.pop();
  }
  const name = genericName({ base: symbol.name, arguments: names });
  if (name.length > MAX_NAME_LENGTH) return symbol.name;
  for (const [position, argument] of names.entries())
    symbols.typeArguments.set(argument, given[position] as ScopedType);
  return name;
}

/** The types behind the arguments of a name that `instanceName` gave. */
export function typeArgumentsIn(name: string, symbols: Symbols): (ScopedType | undefined)[] {
  return parseGenericName(name).arguments.map((argument) =>
    argument === ANY_TYPE ? undefined : symbols.typeArguments.get(argument),
  );
}

/** The one name of a generic type as config writes it. A bare name in it means what it does in the generic's module. */
export function canonicalInstanceName(written: string, symbols: Symbols): string | undefined {
  const symbol = symbols.find(baseName(written));
  if (!symbol) return undefined;
  const asType = (name: string): string => {
    const known = name.includes('#') ? symbols.find(name) : symbol.module && symbols.inScope(symbol.module, name);
    const parsed = parseExportName(known?.name ?? name);
    if (!parsed) return name;
    return parsed.module === GLOBAL_MODULE
      ? parsed.name
      : `import('${parsed.module}').${known?.exported ?? parsed.name}`;
  };
  const list = written
    .slice(baseName(written).length + 1, -1)
    .replace(/'[^']*'|[^\s<>,|&[\]()']+/g, (word) => (word === ANY_TYPE ? 'any' : asType(word)));
  const module = symbols.modules.parseType(`[${list}]`);
  const [declaration] = module.declarations.values().next().value ?? [];
  if (declaration?.type !== 'TSTypeAliasDeclaration' || declaration.typeAnnotation.type !== 'TSTupleType')
    return undefined;
  const scope: Scope = { symbols, module, depth: 0 };
  const given = declaration.typeAnnotation.elementTypes.map((node) => ({ node, scope }) as ScopedType);
  return instanceName(symbol, given, symbols);
}

function typeParametersOf({ declarations }: NamedSymbol): TSTypeParameterDeclaration | null | undefined {
  return declarations.flatMap((it) => ('typeParameters' in it ? it.typeParameters : undefined) ?? [])[0];
}

/** The same text for a type however it is imported or aliased, with no white space. */
function spell(type: ScopedType): string {
  const expanded = expand(type);
  if (!expanded) return ANY_TYPE;
  const { node, scope, symbol, aliases, arguments: given } = expanded;
  if (node.type === 'TSAnyKeyword' || node.type === 'TSUnknownKeyword') return ANY_TYPE;
  const isSimple = symbol ? given.length === 0 : node.type.endsWith('Keyword');
  const alias = isSimple ? undefined : aliases.at(-1);
  if (alias !== undefined) return alias;
  if (globalName(symbol) === 'Array' && given[0]) return `${spell(given[0])}[]`;
  if (symbol) return instanceName(symbol, given, scope.symbols);
  if (node.type === 'TSArrayType') return `${spell({ node: node.elementType, scope })}[]`;
  if (node.type === 'TSUnionType' || node.type === 'TSIntersectionType') {
    const members = node.types.map((member) => spell({ node: member, scope }));
    return members.sort().join(node.type === 'TSUnionType' ? '|' : '&');
  }
  return scope.module.textOf(node).replace(/\s+/g, '').replaceAll('"', "'");
}
