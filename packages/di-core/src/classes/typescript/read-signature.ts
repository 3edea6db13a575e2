import type { Node, ParamPattern, TSTypeAnnotation, TSTypeParameterDeclaration } from 'oxc-parser';
import type { MethodInfo, ParameterInfo } from '../class-info.ts';
import { readMarkers } from './markers.ts';
import { acceptsUndefined, promisedType, readType } from './read-type.ts';
import { type Scope, withTypeParameters } from './type-scope.ts';

/** What functions, methods, arrow functions and function types have in common. */
export interface SignatureNode {
  params: ParamPattern[];
  returnType?: TSTypeAnnotation | null;
  typeParameters?: TSTypeParameterDeclaration | null;
  async?: boolean;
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
  return {
    parameters: node.params
      .filter((parameter) => parameter.type !== 'Identifier' || parameter.name !== 'this')
      .map((parameter, position) => readParameter(parameter, position, scope)),
    returnType: result && readType(result),
    async: node.async || promised !== undefined || undefined,
  };
}

export function readParameter(pattern: ParamPattern, position: number, scope: Scope): ParameterInfo {
  const declared = pattern.type === 'TSParameterProperty' ? pattern.parameter : pattern;
  const target = declared.type === 'AssignmentPattern' ? declared.left : declared;
  const binding = target.type === 'RestElement' ? target.argument : target;
  const variadic = target.type === 'RestElement';
  let node = target.typeAnnotation?.typeAnnotation;
  if (variadic) node = node?.type === 'TSArrayType' ? node.elementType : undefined;
  const type = node && { node, scope };
  const source = scope.module.sourceOf(pattern);
  const optional = declared.type === 'AssignmentPattern' || target.optional || (type && acceptsUndefined(type));
  return {
    name: binding.type === 'Identifier' ? binding.name : `argument${position}`,
    type: type && readType(type),
    default: optional && !variadic ? { value: OWN_DEFAULT } : undefined,
    variadic: variadic || undefined,
    attributes: type ? readMarkers(type, source) : [],
    source,
  };
}
