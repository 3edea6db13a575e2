import type { Class, ClassElement, TSSignature, TSType, TSTypeParameterDeclaration } from 'oxc-parser';
import type { ClassInfo, MethodInfo, PropertyInfo } from '../class-info.ts';
import { readDecorators } from './decorators.ts';
import { forwardsArguments, implementedNames, readHeritage } from './heritage.ts';
import { readMarkers } from './markers.ts';
import {
  readDeclaredType,
  readParameter,
  readSignature,
  type SignatureNode,
  signatureNodeOf,
} from './read-signature.ts';
import { isClass, propertyName } from './source-module.ts';
import type { NamedSymbol, Symbols } from './symbols.ts';
import { typeArgumentsIn } from './type-arguments.ts';
import { aliasOf, bindTypeParameters, type Scope, withTypeParameters } from './type-scope.ts';

/**
 * A class, an interface, or an alias of an object or function type, which serves as an interface. Where `name` has type
 * arguments, they stand in for its type parameters.
 */
export function readClass(symbol: NamedSymbol, symbols: Symbols, name = symbol.name): ClassInfo | undefined {
  const { module, declarations } = symbol;
  if (!module) return undefined;
  const home: Scope = { symbols, module, depth: 0 };
  const inside = ({ typeParameters }: { typeParameters?: TSTypeParameterDeclaration | null }): Scope =>
    name === symbol.name
      ? withTypeParameters(home, typeParameters)
      : bindTypeParameters(typeParameters, home, typeArgumentsIn(name, symbols));
  const node = declarations.find(isClass);
  const interfaces = declarations.filter((declaration) => declaration.type === 'TSInterfaceDeclaration');
  const alias = aliasOf(symbol);
  const first = node ?? interfaces[0] ?? alias;
  if (!first) return undefined;
  const info: ClassInfo = {
    name,
    kind: node ? 'class' : 'interface',
    typeParameters: first.typeParameters?.params.filter((parameter) => !parameter.default).length,
    interfaces: name === symbol.name ? [] : [symbol.name],
    traits: [],
    attributes: [],
    methods: [],
    properties: [],
    source: module.sourceOf(first.id ?? first),
  };
  if (node) addClass(info, node, inside(node));
  for (const declaration of interfaces) {
    const scope = inside(declaration);
    for (const { expression, typeArguments } of declaration.extends)
      info.interfaces.push(...implementedNames(expression, typeArguments, scope));
    for (const member of declaration.body.body) addMember(info, member, scope);
  }
  if (alias) addAliased(info, alias.typeAnnotation, inside(alias));
  return info;
}

function addAliased(info: ClassInfo, shape: TSType, scope: Scope): void {
  for (const part of shape.type === 'TSIntersectionType' ? shape.types : [shape]) {
    if (part.type === 'TSTypeReference')
      info.interfaces.push(...implementedNames(part.typeName, part.typeArguments, scope));
    if (part.type === 'TSTypeLiteral') for (const member of part.members) addMember(info, member, scope);
  }
}

/** A mixin's class has no name to be found by, so its members count as those of the class that extends it. */
function addClass(info: ClassInfo, node: Class, scope: Scope): void {
  const heritage = node.superClass ? readHeritage(node.superClass, node.superTypeArguments, scope) : undefined;
  info.abstract = node.abstract || undefined;
  info.parent = heritage?.parent;
  info.attributes = readDecorators(node.decorators, scope);
  for (const layer of [...(heritage?.mixins ?? []), { node, scope }]) {
    for (const { expression, typeArguments } of layer.node.implements ?? [])
      info.interfaces.push(...implementedNames(expression, typeArguments, layer.scope));
    for (const member of layer.node.body.body) addMember(info, member, layer.scope);
  }
}

function addMember(info: ClassInfo, member: ClassElement | TSSignature, scope: Scope): void {
  if (!('key' in member)) return;
  const name = propertyName(member);
  if (name === undefined) return;
  const common = {
    name,
    visibility: member.accessibility ?? 'public',
    static: member.static || undefined,
    attributes: 'decorators' in member ? readDecorators(member.decorators, scope) : [],
    source: scope.module.sourceOf(member.key),
  } satisfies PropertyInfo;
  const abstract = !('decorators' in member) || member.type.startsWith('TSAbstract') || undefined;

  if (!('kind' in member)) {
    const node = member.typeAnnotation?.typeAnnotation;
    const markers = node ? readMarkers({ node, scope }, common.source) : [];
    const attributes = [...common.attributes, ...markers];
    info.properties.push({ ...common, attributes, type: node && readDeclaredType({ node, scope }) });
    // A property that holds a function is called like a method.
    const signature = signatureNodeOf('value' in member ? member.value : node);
    if (signature) addMethod(info, { ...common, abstract, ...readSignature(signature, scope) });
    return;
  }
  const signature: SignatureNode = 'value' in member ? member.value : member;
  if (member.kind === 'get' || member.kind === 'set') {
    const { parameters, returnType } = readSignature(signature, scope);
    const attributes = [...common.attributes, ...(parameters[0]?.attributes ?? [])];
    const property = { ...common, attributes, type: parameters[0]?.type ?? returnType };
    // Of a pair, the setter says what is injected, and the later entry counts.
    if (member.kind === 'get') info.properties.unshift(property);
    else info.properties.push(property);
    return;
  }
  if (member.kind === 'constructor' && forwardsArguments(signature)) return;
  const method = { ...common, abstract, ...readSignature(signature, scope) };
  addMethod(info, member.kind === 'constructor' ? { ...method, name: '__construct' } : method);
  for (const [position, parameter] of signature.params.entries()) {
    if (parameter.type !== 'TSParameterProperty') continue;
    const { name, type, source } = readParameter(parameter, position, scope);
    info.properties.push({ name, type, source, visibility: parameter.accessibility ?? 'public', attributes: [] });
  }
}

/** Of several overloads the last one counts: it is the implementation, or the most general. */
function addMethod(info: ClassInfo, method: MethodInfo): void {
  const earlier = info.methods.findIndex(({ name }) => name === method.name);
  info.methods[earlier < 0 ? info.methods.length : earlier] = method;
}
