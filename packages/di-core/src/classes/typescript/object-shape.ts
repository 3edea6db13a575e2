import type { TSPropertySignature, TSSignature, TSType } from 'oxc-parser';
import { propertyName } from './source-module.ts';
import { globalName } from './symbols.ts';
import { bindTypeParameters, type ExpandedType, expand, type Scope, type ScopedType } from './type-scope.ts';

export interface ShapeMember {
  name: string;
  node: TSPropertySignature;
  scope: Scope;
}

/** The members of an object type that has only properties; `undefined` for any other type. */
export function shapeOf(type: ScopedType): ShapeMember[] | undefined {
  const expanded = expand(type, true);
  if (!expanded) return undefined;
  const { node, scope } = expanded;
  if (node.type === 'TSTypeLiteral') return membersOf(node.members, scope);
  if (node.type === 'TSIntersectionType') return merge(node.types.map((part) => shapeOf({ node: part, scope })));
  return globalName(expanded.symbol) === undefined ? shapeOfInterface(expanded) : shapeOfUtility(expanded);
}

function shapeOfInterface({ symbol, scope, arguments: given }: ExpandedType): ShapeMember[] | undefined {
  const module = symbol?.module;
  if (!module) return undefined;
  return merge(
    symbol.declarations.flatMap((declaration) => {
      if (declaration.type === 'VariableDeclarator') return [];
      if (declaration.type !== 'TSInterfaceDeclaration') return [undefined];
      const inside = bindTypeParameters(declaration.typeParameters, { ...scope, module }, given);
      const parents = declaration.extends.map(({ expression, typeArguments }) =>
        shapeOf({ node: { type: 'TSTypeReference', typeName: expression, typeArguments } as TSType, scope: inside }),
      );
      return [...parents, membersOf(declaration.body.body, inside)];
    }),
  );
}

function shapeOfUtility({ symbol, arguments: [subject, keys] }: ExpandedType): ShapeMember[] | undefined {
  const name = globalName(symbol);
  const members = subject && shapeOf(subject);
  if (name === 'Readonly') return members;
  if ((name !== 'Pick' && name !== 'Omit') || !keys) return undefined;
  const { node } = expand(keys) ?? keys;
  const listed = (node.type === 'TSUnionType' ? node.types : [node]).map((key) =>
    key.type === 'TSLiteralType' && key.literal.type === 'Literal' ? key.literal.value : undefined,
  );
  return listed.includes(undefined)
    ? undefined
    : members?.filter((it) => listed.includes(it.name) === (name === 'Pick'));
}

function membersOf(signatures: readonly TSSignature[], scope: Scope): ShapeMember[] | undefined {
  const members: ShapeMember[] = [];
  for (const node of signatures) {
    const name = node.type === 'TSPropertySignature' ? propertyName(node) : undefined;
    if (name === undefined || node.type !== 'TSPropertySignature') return undefined;
    members.push({ name, node, scope });
  }
  return members;
}

/** A later member takes the place of an earlier one of its name. */
function merge(shapes: readonly (ShapeMember[] | undefined)[]): ShapeMember[] | undefined {
  if (shapes.length === 0 || shapes.includes(undefined)) return undefined;
  return [...new Map(shapes.flatMap((shape) => shape ?? []).map((member) => [member.name, member])).values()];
}
