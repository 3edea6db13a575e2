import type { Source } from '../../model/origin.ts';
import type { Instantiation, StaticItem, StaticValue } from '../class-info.ts';
import { attributeClass, toArguments } from './attribute-arguments.ts';
import { propertyName, readExpression, unknown } from './static-values.ts';
import { libraryName } from './symbols.ts';
import { type ExpandedType, expand, type ScopedType } from './type-scope.ts';

/** The types that stand in for Symfony's parameter attributes. The first type argument is the parameter's own type. */
const MARKERS = new Set([
  'Autowire',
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
  const values = options.map((option) => readTypeValue(option, source));
  if (values.length === 0 && (name === 'Autowire' || name === 'AutowireServiceClosure')) {
    // With nothing more said, the type is the value: a class to fetch, or an object of further markers.
    const value = readTypeValue(subject, source);
    const key = typeof value === 'string' ? 'service' : 'value';
    return { class: attributeClass(name), arguments: [{ key, value }], source };
  }
  // A locator's second argument may be a map of services, which is not a map of options.
  const positional = name === 'AutowireLocator' ? 1 : 0;
  return { class: attributeClass(name), arguments: toArguments(values, positional), source };
}

/** A literal type as the value that it describes. A class or an interface gives its name. */
export function readTypeValue(type: ScopedType, source: Source): StaticValue {
  const named = expand(type);
  if (!named) return unknown('a type parameter');
  const marker = readMarker(named, source);
  if (marker) return { kind: 'new', instance: marker };
  const opened = expand(type, true) ?? named;
  const { node, scope } = isValueShape(opened) ? opened : named;
  const read = (member: ScopedType['node']): StaticValue => readTypeValue({ node: member, scope }, source);
  switch (node.type) {
    case 'TSLiteralType':
      return readExpression(node.literal, scope);
    case 'TSNullKeyword':
      return null;
    case 'TSTypeQuery':
      return readExpression(node.exprName, scope);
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
      return named.symbol?.name ?? unknown('a type that is no literal');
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
