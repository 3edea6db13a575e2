import type { Class, ClassElement, Node, TSSignature } from 'oxc-parser';
import type { ClassInfo, MethodInfo, PropertyInfo } from '../class-info.ts';
import { readDecorators } from './decorators.ts';
import { readMarkers } from './markers.ts';
import { readParameter, readSignature, type SignatureNode, signatureNodeOf } from './read-signature.ts';
import { readType } from './read-type.ts';
import { isClass } from './source-module.ts';
import { propertyName } from './static-values.ts';
import type { NamedSymbol, Symbols } from './symbols.ts';
import { aliasOf, type Scope, withTypeParameters } from './type-scope.ts';

/** Stands for a parent that is the result of a call, such as a mixin. No reader finds it, so its members are unknown. */
const COMPUTED_PARENT = '#(computed)';

/** A class, an interface, or an alias of an object or function type, which serves as an interface. */
export function readClass(symbol: NamedSymbol, symbols: Symbols): ClassInfo | undefined {
  const { name, module, declarations } = symbol;
  if (!module) return undefined;
  const scope: Scope = { symbols, module, depth: 0 };
  const node = declarations.find(isClass);
  const interfaces = declarations.filter((declaration) => declaration.type === 'TSInterfaceDeclaration');
  const alias = aliasOf(symbol);
  const first = node ?? interfaces[0] ?? alias;
  if (!first) return undefined;
  const info: ClassInfo = {
    name,
    kind: node ? 'class' : 'interface',
    typeParameters: first.typeParameters?.params.filter((parameter) => !parameter.default).length,
    interfaces: [],
    traits: [],
    attributes: [],
    methods: [],
    properties: [],
    source: module.sourceOf(first.id ?? first),
  };
  if (node) addClass(info, node, withTypeParameters(scope, node.typeParameters));
  for (const { extends: parents, body, typeParameters } of interfaces) {
    info.interfaces.push(...parents.map(({ expression }) => nameOf(expression, scope)));
    for (const member of body.body) addMember(info, member, withTypeParameters(scope, typeParameters));
  }
  const shape = alias?.typeAnnotation;
  for (const part of shape?.type === 'TSIntersectionType' ? shape.types : shape ? [shape] : []) {
    if (part.type === 'TSTypeReference') info.interfaces.push(nameOf(part.typeName, scope));
    if (part.type !== 'TSTypeLiteral') continue;
    for (const member of part.members) addMember(info, member, withTypeParameters(scope, alias?.typeParameters));
  }
  return info;
}

function nameOf(node: Node, { symbols, module }: Scope): string {
  return symbols.resolve(module, node)?.name ?? COMPUTED_PARENT;
}

function addClass(info: ClassInfo, node: Class, scope: Scope): void {
  info.abstract = node.abstract || undefined;
  info.parent = node.superClass ? nameOf(node.superClass, scope) : undefined;
  info.interfaces.push(...(node.implements ?? []).map(({ expression }) => nameOf(expression, scope)));
  info.attributes = readDecorators(node.decorators, scope);
  for (const member of node.body.body) addMember(info, member, scope);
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
    info.properties.push({ ...common, attributes, type: node && readType({ node, scope }) });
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
