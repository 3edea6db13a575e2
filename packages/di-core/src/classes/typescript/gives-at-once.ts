import type { Node } from 'oxc-parser';
import type { TypeInfo } from '../class-info.ts';

const VALUES = new Set<Node['type']>([
  'ArrayExpression',
  'ArrowFunctionExpression',
  'BinaryExpression',
  'ClassExpression',
  'FunctionExpression',
  'Literal',
  'ObjectExpression',
  'TemplateLiteral',
  'ThisExpression',
  'UnaryExpression',
]);
/** Libraries have promise types of their own. */
const PROMISE_NAME = /promise|bluebird|thenable/i;

/** Whether a stated return type rules a promise out. */
export function isValueType(type: TypeInfo): boolean {
  if ('types' in type) return type.types.every(isValueType);
  if (type.kind === 'builtin') return type.name !== 'mixed' && type.name !== 'object';
  // A global type with arguments, such as `ReturnType<…>`, may compute anything.
  return !PROMISE_NAME.test(type.name.replace(/^.*#/, '')) && !type.instance?.startsWith('globalThis#');
}

/** Whether a function's body shows that it returns no promise. */
export function returnsValues(body: Node): boolean {
  const statements = body.type === 'BlockStatement' ? [...statementsIn(body)] : [];
  const constants = statements.flatMap((it) =>
    it.type === 'VariableDeclaration' && it.kind === 'const' ? it.declarations : [],
  );
  const isValue = (node: Node | null): boolean =>
    node?.type === 'NewExpression'
      ? node.callee.type === 'Identifier' && !PROMISE_NAME.test(node.callee.name)
      : node !== null && VALUES.has(node.type);
  const isResult = (node: Node): boolean => {
    if (node.type !== 'Identifier') return isValue(node);
    const named = constants.filter(({ id }) => id.type === 'Identifier' && id.name === node.name);
    return named.length > 0 && named.every(({ init }) => isValue(init));
  };
  if (body.type !== 'BlockStatement') return isResult(body);
  return statements.every((it) => it.type !== 'ReturnStatement' || !it.argument || isResult(it.argument));
}

/** A statement and those inside it, but not those of nested functions. */
function* statementsIn(node: Node): Generator<Node> {
  yield node;
  for (const child of Object.values(node).flat()) {
    if (/Statement$|^(?:VariableDeclaration|SwitchCase|CatchClause)$/.test(child?.type ?? ''))
      yield* statementsIn(child);
  }
}
