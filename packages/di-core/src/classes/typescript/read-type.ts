import type { TSType } from 'oxc-parser';
import type { TypeInfo } from '../class-info.ts';
import { isBuiltin } from '../type-names.ts';
import { CONTAINER_TYPE } from './export-name.ts';
import { isValueType } from './returns-promise.ts';
import { globalName, libraryName, type NamedSymbol } from './symbols.ts';
import { instanceName } from './type-arguments.ts';
import { type ExpandedType, expand, type ScopedType } from './type-scope.ts';

/** The class index spells built-in types as PHP does. */
const KEYWORDS: Partial<Record<TSType['type'], string>> = {
  TSStringKeyword: 'string',
  TSTemplateLiteralType: 'string',
  TSNumberKeyword: 'float',
  TSBooleanKeyword: 'bool',
  TSNullKeyword: 'null',
  TSVoidKeyword: 'void',
  TSObjectKeyword: 'object',
  TSArrayType: 'array',
  TSTupleType: 'array',
  TSThisType: 'static',
};

const GLOBALS = new Map([
  ['Array', 'array'],
  ['ReadonlyArray', 'array'],
  ['Iterable', 'iterable'],
  ['Function', 'callable'],
]);

/** Generic types that leave the type of their first argument as it is, as far as wiring goes. */
const TRANSPARENT_GLOBALS = new Set(['Readonly', 'NonNullable', 'Pick', 'Omit', 'Partial', 'Required']);

/** The markers that do not stand for their first argument, and our own collections. */
const LIBRARY_TYPES = new Map([
  ['AutowireArray', 'array'],
  ['AutowireIterator', 'iterable'],
  ['TaggedIterator', 'iterable'],
  ['ServiceIterator', 'iterable'],
  ['AutowireLocator', 'object'],
  ['TaggedLocator', 'object'],
  ['ServiceLocator', 'object'],
  ['AutowireServiceClosure', 'callable'],
]);

const builtin = (name: string): TypeInfo => ({ kind: 'builtin', name });

/** `undefined` in a union is left out: it makes a parameter optional, where `null` is a value to pass. */
export function readType(type: ScopedType): TypeInfo {
  const expanded = expand(type);
  if (!expanded) return builtin('mixed');
  const read = readExpanded(expanded);
  const [written, ...others] = expanded.aliases;
  if (written === undefined) return read;
  if (read.kind === 'class') return { ...read, aliases: [written, ...others, ...(read.aliases ?? [])] };
  // Only a type checker knows what `typeof x` or `z.infer<…>` is, but its alias is a name that a service can have.
  const isComputed = isBuiltin(read, 'mixed') && !expanded.symbol && !expanded.node.type.endsWith('Keyword');
  return isComputed ? { kind: 'class', name: others.at(-1) ?? written, aliases: expanded.aliases } : read;
}

function readExpanded(expanded: ExpandedType): TypeInfo {
  const { node, scope } = expanded;
  if (expanded.symbol) return readNamedType(expanded, expanded.symbol);
  if (node.type === 'TSFunctionType') return callableGiving({ node: node.returnType.typeAnnotation, scope });
  if (node.type === 'TSTypeOperator' && node.operator === 'readonly') return builtin('array');
  if (node.type === 'TSLiteralType') {
    const value =
      node.literal.type === 'Literal' ? node.literal.value : node.literal.type === 'UnaryExpression' ? 0 : '';
    return builtin(typeof value === 'string' ? 'string' : typeof value === 'boolean' ? 'bool' : 'float');
  }
  if (node.type !== 'TSUnionType' && node.type !== 'TSIntersectionType') return builtin(KEYWORDS[node.type] ?? 'mixed');
  const kind = node.type === 'TSUnionType' ? 'union' : 'intersection';
  const members = node.types
    .filter((member) => member.type !== 'TSUndefinedKeyword')
    .map((member) => readType({ node: member, scope }))
    .flatMap((member) => (member.kind === kind ? member.types : member));
  const types = [...new Map(members.map((member) => [JSON.stringify(member), member])).values()];
  return types.length === 1 && types[0] ? types[0] : { kind, types };
}

function callableGiving(returned: ScopedType): TypeInfo {
  const type = readType(returned);
  return { ...builtin('callable'), returnsValue: type.kind === 'class' && isValueType(type) };
}

function readNamedType({ scope, arguments: given }: ExpandedType, symbol: NamedSymbol): TypeInfo {
  const [{ name }, [first]] = [symbol, given];
  const [global = '', library] = [globalName(symbol), libraryName(symbol)];
  const known = GLOBALS.get(global) ?? LIBRARY_TYPES.get(library ?? '');
  if (library === 'AutowireServiceClosure' && first) return callableGiving(first);
  if (known) return builtin(known);
  if (global === 'Record') return { ...builtin('array'), isKeyed: true };
  if (library === 'ContainerInterface' || name === CONTAINER_TYPE) return { kind: 'class', name: CONTAINER_TYPE };
  if (first && (library !== undefined || TRANSPARENT_GLOBALS.has(global))) return readType(first);
  const isEnum = symbol.declarations.some((declaration) => declaration.type === 'TSEnumDeclaration');
  if (isEnum) return builtin('mixed');
  const instance = instanceName(symbol, given, scope.symbols);
  return instance === name ? { kind: 'class', name } : { kind: 'class', name, instance };
}

export function acceptsUndefined(type: ScopedType): boolean {
  const expanded = expand(type);
  if (!expanded) return false;
  const {
    node,
    scope,
    symbol,
    arguments: [first],
  } = expanded;
  if (node.type === 'TSUnionType') return node.types.some((member) => acceptsUndefined({ node: member, scope }));
  const library = libraryName(symbol);
  if (first && library !== undefined && !LIBRARY_TYPES.has(library)) return acceptsUndefined(first);
  return node.type === 'TSUndefinedKeyword';
}

/** What a promise gives; `undefined` where the type is no promise. */
export function promisedType(type: ScopedType): ScopedType | undefined {
  const expanded = expand(type);
  return /^Promise(?:Like)?$/.test(globalName(expanded?.symbol) ?? '') ? expanded?.arguments[0] : undefined;
}
