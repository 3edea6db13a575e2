import type { Node, ParamPattern, TSTypeAnnotation, TSTypeParameterDeclaration } from 'oxc-parser';
import type { Source } from '../../model/origin.ts';
import type { MethodInfo, ParameterInfo, TypeInfo } from '../class-info.ts';
import { readMarkers } from './markers.ts';
import { shapeOf } from './object-shape.ts';
import { acceptsUndefined, promisedType, readType } from './read-type.ts';
import { isValueType, returnsPromise } from './returns-promise.ts';
import { type Scope, type ScopedType, withTypeParameters } from './type-scope.ts';

/** What functions, methods, arrow functions and function types have in common. */
export interface SignatureNode {
  params: ParamPattern[];
  returnType?: TSTypeAnnotation | null;
  typeParameters?: TSTypeParameterDeclaration | null;
  async?: boolean;
  body?: Node | null;
}

export type Signature = Pick<MethodInfo, 'parameters' | 'returnType' | 'async'>;

/** The runtime passes `undefined` for this, so that the function's own default applies. */
const OWN_DEFAULT = { kind: 'unknown', reason: 'The parameter keeps its default.' } as const;

export function signatureNodeOf(node: Node | null | undefined): SignatureNode | undefined {
  switch (node?.type) {
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
    case 'TSDeclareFunction':
    case 'TSFunctionType':
      return node;
    case 'VariableDeclarator':
      return signatureNodeOf(node.init) ?? signatureNodeOf(node.id.typeAnnotation?.typeAnnotation);
    default:
      return undefined;
  }
}

/** The return type of an async function is what its promise gives, since that is the service. */
export function readSignature(node: SignatureNode, outer: Scope): Signature {
  const scope = withTypeParameters(outer, node.typeParameters);
  const returned = node.returnType ? { node: node.returnType.typeAnnotation, scope } : undefined;
  const promised = returned && promisedType(returned);
  const result = promised ?? returned;
  const returnType = result && readType(result);
  const isShownAsync = (): boolean | undefined => {
    if (returnType && isValueType(returnType)) return false;
    return node.body ? returnsPromise(node.body) : undefined;
  };
  return {
    parameters: node.params
      .filter((parameter) => parameter.type !== 'Identifier' || parameter.name !== 'this')
      .map((parameter, position) => readParameter(parameter, position, scope)),
    returnType,
    async: node.async || promised !== undefined || isShownAsync(),
  };
}

export function readParameter(pattern: ParamPattern, position: number, scope: Scope): ParameterInfo {
  const declared = pattern.type === 'TSParameterProperty' ? pattern.parameter : pattern;
  const target = declared.type === 'AssignmentPattern' ? declared.left : declared;
  const binding = target.type === 'RestElement' ? target.argument : target;
  const variadic = target.type === 'RestElement';
  let node = target.typeAnnotation?.typeAnnotation;
  if (variadic) node = node?.type === 'TSArrayType' ? node.elementType : undefined;
  const name = binding.type === 'Identifier' ? binding.name : `argument${position}`;
  const isOptional = declared.type === 'AssignmentPattern' || Boolean(target.optional);
  const parameter = readSlot(name, node && { node, scope }, isOptional, scope.module.sourceOf(pattern));
  if (variadic) return { ...parameter, default: undefined, variadic };
  if (parameter.type && binding.type === 'ObjectPattern') parameter.type.isDestructured = true;
  return parameter;
}

/** A type with its text, for messages, and with the properties that it could be put together from. */
export function readDeclaredType(type: ScopedType): TypeInfo {
  const properties = (): ParameterInfo[] | undefined =>
    shapeOf(type)?.map(({ name, node, scope }) => {
      const stated = node.typeAnnotation ? { node: node.typeAnnotation.typeAnnotation, scope } : undefined;
      return readSlot(name, stated, node.optional, scope.module.sourceOf(node));
    });
  return { ...readType(type), written: type.scope.module.textOf(type.node).replace(/\s+/g, ' '), properties };
}

function readSlot(name: string, type: ScopedType | undefined, isOptional: boolean, source: Source): ParameterInfo {
  return {
    name,
    type: type && readDeclaredType(type),
    default: isOptional || (type && acceptsUndefined(type)) ? { value: OWN_DEFAULT } : undefined,
    attributes: type ? readMarkers(type, source) : [],
    source,
  };
}
