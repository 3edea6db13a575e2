import type { Class, Node, TSTypeParameterInstantiation } from 'oxc-parser';
import { LIMITS } from '../../model/limits.ts';
import { isClass } from './source-module.ts';
import { instanceName } from './type-arguments.ts';
import { expand, type Scope, withTypeParameters } from './type-scope.ts';

/** Stands for a parent that is the result of a call that we cannot follow. No reader finds it. */
const COMPUTED_PARENT = '#(computed)';

export interface Heritage {
  parent: string;
  /** The classes that mixins put between the parent and its child, the nearest to the parent first. */
  mixins: { node: Class; scope: Scope }[];
}

/** What follows `extends` in a class. */
export function readHeritage(
  node: Node,
  typeArguments: TSTypeParameterInstantiation | null | undefined,
  outer: Scope,
): Heritage {
  const scope = { ...outer, depth: outer.depth + 1 };
  const computed = { parent: COMPUTED_PARENT, mixins: [] };
  if (scope.depth > LIMITS.nesting) return computed;
  if (node.type === 'TSAsExpression') return readHeritage(node.expression, typeArguments, scope);
  if (node.type === 'TSInstantiationExpression') return readHeritage(node.expression, node.typeArguments, scope);
  if (node.type === 'CallExpression') {
    const mixin = mixinOf(node.callee, scope);
    const base = mixin && node.arguments[mixin.position];
    if (!mixin || !base) return computed;
    const { parent, mixins } = readHeritage(base, undefined, scope);
    return { parent, mixins: [...mixins, mixin] };
  }
  const symbol = scope.symbols.resolve(scope.module, node);
  if (!symbol) return computed;
  if (symbol.declarations.some(isClass)) {
    const given = (typeArguments?.params ?? []).map((argument) => ({ node: argument, scope }));
    return { parent: instanceName(symbol, given, scope.symbols), mixins: [] };
  }
  const value = symbol.declarations.find((declaration) => declaration.type === 'VariableDeclarator')?.init;
  if (value && symbol.module) return readHeritage(value, typeArguments, { ...scope, module: symbol.module });
  return { parent: symbol.name, mixins: [] };
}

/** The names that `implements Repo<User>` gives a class: the type as written, what it is an alias of, and that with its arguments. */
export function implementedNames(
  node: Node,
  typeArguments: TSTypeParameterInstantiation | null | undefined,
  scope: Scope,
): string[] {
  const written = scope.symbols.resolve(scope.module, node)?.name ?? COMPUTED_PARENT;
  const type = expand({ node: { type: 'TSTypeReference', typeName: node, typeArguments } as never, scope });
  if (!type?.symbol || (type.symbol.name !== written && type.symbol.external)) return [written];
  return [...new Set([written, type.symbol.name, instanceName(type.symbol, type.arguments, scope.symbols)])];
}

/** Whether a constructor only hands its arguments to its parent's, which then says what they are. */
export function forwardsArguments(constructorNode: { params: Node[]; body?: Node | null }): boolean {
  const { params, body } = constructorNode;
  const [rest] = params;
  if (rest?.type !== 'RestElement' || rest.argument.type !== 'Identifier' || body?.type !== 'BlockStatement')
    return false;
  const { name } = rest.argument;
  return body.body.some((statement) => {
    const call = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    if (call?.type !== 'CallExpression' || call.callee.type !== 'Super') return false;
    const [spread] = call.arguments;
    return spread?.type === 'SpreadElement' && spread.argument.type === 'Identifier' && spread.argument.name === name;
  });
}

/** A function that returns a class which extends one of its parameters. */
function mixinOf(
  callee: Node,
  { symbols, module, depth }: Scope,
): (Heritage['mixins'][number] & { position: number }) | undefined {
  const symbol = symbols.resolve(module, callee);
  const declaration = symbol?.declarations.at(-1);
  const maker = declaration?.type === 'VariableDeclarator' ? declaration.init : declaration;
  if (!symbol?.module || !maker || !('params' in maker) || !maker.body) return undefined;
  const node = returnedClass(maker.body);
  const parent = node?.superClass?.type === 'TSAsExpression' ? node.superClass.expression : node?.superClass;
  const position = maker.params.findIndex(
    (it) => it.type === 'Identifier' && parent?.type === 'Identifier' && it.name === parent.name,
  );
  if (!node || position < 0) return undefined;
  return { node, position, scope: withTypeParameters({ symbols, module: symbol.module, depth }, maker.typeParameters) };
}

function returnedClass(body: Node): Class | undefined {
  const statements: Node[] = body.type === 'BlockStatement' ? body.body : [];
  const last = statements.at(-1);
  let result = last?.type === 'ReturnStatement' ? last.argument : body;
  while (result?.type === 'TSAsExpression') result = result.expression;
  if (result?.type === 'ClassExpression') return result;
  const name = result?.type === 'Identifier' ? result.name : undefined;
  return statements.find((it): it is Class => it.type === 'ClassDeclaration' && it.id?.name === name);
}
