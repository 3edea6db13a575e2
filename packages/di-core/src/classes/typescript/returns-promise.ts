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

/** Whether a function's body shows that it returns a promise, or that it does not; `undefined` where it shows neither. */
export function returnsPromise(body: Node): boolean | undefined {
  const statements = body.type === 'BlockStatement' ? [...statementsIn(body)] : [];
  const constants = statements.flatMap((it) =>
    it.type === 'VariableDeclaration' && it.kind === 'const' ? it.declarations : [],
  );
  const returned =
    body.type === 'BlockStatement'
      ? statements.flatMap((it) => (it.type === 'ReturnStatement' && it.argument) || [])
      : [body];
  const answers = returned.flatMap((node) => {
    const named = constants.filter(
      ({ id }) => id.type === 'Identifier' && node.type === 'Identifier' && id.name === node.name,
    );
    return named.length > 0 ? named.map(({ init }) => isPromise(init)) : isPromise(node);
  });
  if (answers.every((answer) => answer === false)) return false;
  return answers.every((answer) => answer === true) || undefined;
}

function isPromise(node: Node | null): boolean | undefined {
  if (node?.type === 'NewExpression') {
    const made = node.callee.type === 'MemberExpression' ? node.callee.property : node.callee;
    if (made.type !== 'Identifier') return undefined;
    return PROMISE_NAME.test(made.name) ? made.name === 'Promise' || undefined : false;
  }
  if (node?.type !== 'CallExpression') return node && VALUES.has(node.type) ? false : undefined;
  const { callee } = node;
  if (callee.type !== 'MemberExpression' || callee.computed) return undefined;
  const isOfPromise = callee.object.type === 'Identifier' && callee.object.name === 'Promise';
  return (isOfPromise && callee.property.name !== 'withResolvers') || callee.property.name === 'then' || undefined;
}

/** A statement and those inside it, but not those of nested functions. */
function* statementsIn(node: Node): Generator<Node> {
  yield node;
  for (const child of Object.values(node).flat()) {
    if (/Statement$|^(?:VariableDeclaration|SwitchCase|CatchClause)$/.test(child?.type ?? ''))
      yield* statementsIn(child);
  }
}
