import type { Source } from '../../model/origin.ts';
import type { Instantiation, StaticItem, StaticValue } from '../class-info.ts';
import { itemsOf } from '../static-value.ts';
import { attributeClass, toArguments } from './attribute-arguments.ts';
import { promisedType } from './read-type.ts';
import { propertyName } from './source-module.ts';
import { readExpression, unknown } from './static-values.ts';
import { libraryName } from './symbols.ts';
import { instanceName } from './type-arguments.ts';
import { type ExpandedType, expand, type ScopedType } from './type-scope.ts';

/** The types that stand in for Symfony's parameter attributes. The first type argument is the parameter's own type. */
const MARKERS = new Set([
  'Autowire',
  'AutowireArray',
  'AutowireCallable',
  'AutowireDecorated',
  'AutowireIterator',
  'AutowireLocator',
  'AutowireMethodOf',
  'AutowireServiceClosure',
  'Lazy',
  'MapDecorated',
  'TaggedIterator',
  'TaggedLocator',
  'Target',
]);

/** The attributes that a parameter's type spells out, directly, through an alias or inside a union. */
export function readMarkers(type: ScopedType, source: Source): Instantiation[] {
  const expanded = expand(type);
  if (!expanded) return [];
  const { node, scope } = expanded;
  if (node.type === 'TSUnionType') return node.types.flatMap((member) => readMarkers({ node: member, scope }, source));
  const marker = readMarker(expanded, source);
  const [subject] = expanded.arguments;
  if (!marker || !subject) return [];
  const wraps = libraryName(expanded.symbol) === 'Lazy' || libraryName(expanded.symbol) === 'Target';
  return wraps ? [marker, ...readMarkers(subject, source)] : [marker];
}

function readMarker(
  { symbol, arguments: [subject, ...options] }: ExpandedType,
  source: Source,
): Instantiation | undefined {
  const name = libraryName(symbol);
  if (name === undefined || !MARKERS.has(name) || !subject) return undefined;
  const values = options.map((option) => (name === 'Autowire' && enumMember(option)) || readTypeValue(option, source));
  if (values.length === 0 && (name === 'Autowire' || name === 'AutowireServiceClosure')) {
    // With nothing more said, the type is the value: a class to fetch, or an object of further markers.
    const value = readTypeValue(promisedType(subject) ?? subject, source, true);
    const key = typeof value === 'string' ? 'service' : 'value';
    return { class: attributeClass(name), arguments: [{ key, value }], source };
  }
  // A locator's second argument may be a map of services, which is not a map of options.
  const positional = name === 'AutowireLocator' ? 1 : 0;
  // A pass gives an array wherever the parameter's type is one.
  const attribute = name === 'AutowireArray' ? 'AutowireIterator' : name;
  return { class: attributeClass(attribute), arguments: toArguments(values, positional), source };
}

/** A parameter that is typed as an enum takes the member, and not its bare value. */
function enumMember({ node, scope }: ScopedType): StaticValue | undefined {
  if (node.type !== 'TSTypeReference' || node.typeName.type !== 'TSQualifiedName') return undefined;
  const owner = scope.symbols.resolve(scope.module, node.typeName.left);
  const isImportable = owner?.exported && owner.declarations.some((it) => it.type === 'TSEnumDeclaration' && !it.const);
  const value = readExpression(node.typeName, scope);
  // Text with a placeholder or an '@' is meant to be resolved.
  if (!isImportable || typeof value !== 'string' || /^@|%/.test(value)) return undefined;
  return { kind: 'enum', name: `${owner.name}::${node.typeName.right.name}` };
}

/**
 * A literal type as the value that it describes. A class or an interface gives its name or, as a member of a type that
 * `isInjected`, its service.
 */
export function readTypeValue(type: ScopedType, source: Source, isInjected = false): StaticValue {
  const named = expand(type);
  if (!named) return unknown('a type parameter');
  const marker = readMarker(named, source);
  if (marker) return { kind: 'new', instance: marker };
  const opened = expand(type, true) ?? named;
  const { node, scope } = isValueShape(opened) ? opened : named;
  const read = (member: ScopedType['node']): StaticValue => {
    const value = readTypeValue({ node: member, scope }, source, isInjected);
    if (!isInjected || typeof value !== 'string' || !expand({ node: member, scope })?.symbol) return value;
    return {
      kind: 'new',
      instance: { class: attributeClass('Autowire'), arguments: [{ key: 'service', value }], source },
    };
  };
  switch (node.type) {
    case 'TSLiteralType':
      return readExpression(node.literal, scope);
    case 'TSNullKeyword':
      return null;
    case 'TSTypeQuery':
      return readExpression(node.exprName, scope);
    case 'TSIndexedAccessType': {
      const index = read(node.indexType);
      return itemsOf(read(node.objectType)).find(({ key }) => key === index)?.value ?? unknown('a computed type');
    }
    case 'TSTypeOperator':
      return node.operator === 'readonly' ? read(node.typeAnnotation) : unknown('a computed type');
    case 'TSTemplateLiteralType': {
      const parts = node.types.map(read);
      if (parts.some((part) => typeof part === 'object')) return unknown('a computed type');
      return node.quasis.map((quasi, position) => `${quasi.value.cooked}${parts[position] ?? ''}`).join('');
    }
    case 'TSTupleType': {
      const items = node.elementTypes.map((member, key) => ({
        key,
        value:
          member.type === 'TSOptionalType' || member.type === 'TSRestType' ? unknown('an open tuple') : read(member),
      }));
      return { kind: 'array', items };
    }
    case 'TSTypeLiteral': {
      const items = node.members.flatMap((member): StaticItem[] => {
        if (member.type !== 'TSPropertySignature' || !member.typeAnnotation) return [];
        const key = propertyName(member);
        return key === undefined ? [] : [{ key, value: read(member.typeAnnotation.typeAnnotation) }];
      });
      return { kind: 'array', items };
    }
    default:
      if (named.symbol) return instanceName(named.symbol, named.arguments, scope.symbols);
      // A member of an enum.
      return node.type === 'TSTypeReference'
        ? readExpression(node.typeName, scope)
        : unknown('a type that is no literal');
  }
}

/** An alias of an object type holds options or markers, unless it has methods and so describes a service. */
function isValueShape({ node }: ExpandedType): boolean {
  return (
    node.type === 'TSTypeLiteral' &&
    node.members.every(
      (member) =>
        member.type === 'TSPropertySignature' && member.typeAnnotation?.typeAnnotation.type !== 'TSFunctionType',
    )
  );
}
