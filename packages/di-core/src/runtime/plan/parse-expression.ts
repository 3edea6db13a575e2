import objectPlugin from '@jsep-plugin/object';
import jsep from 'jsep';

export interface ObjectExpression {
  type: 'ObjectExpression';
  properties: { key: jsep.Expression; value?: jsep.Expression }[];
}

export type ExpressionNode = jsep.CoreExpression | ObjectExpression;

/** From the loosest to the tightest, as in Symfony's ExpressionLanguage. */
const BINARY_OPERATORS = [
  ['??', '?:'],
  ['or', '||'],
  ['xor'],
  ['and', '&&'],
  ['|'],
  ['^'],
  ['&'],
  ['==', '===', '!=', '!==', '<', '>', '<=', '>=', 'in', 'not in', 'contains', 'starts with', 'ends with', 'matches'],
  ['..'],
  ['+', '-'],
  ['~'],
  ['*', '/', '%'],
  ['**'],
];

/** Throws where the text does not parse. */
export function parseExpression(text: string): ExpressionNode {
  // The parser's operators are global, and the application may use it too.
  const [binary, unary] = [{ ...jsep.binary_ops }, { ...jsep.unary_ops }];
  const rightToLeft = new Set(jsep.right_associative);
  jsep.plugins.register(objectPlugin as unknown as jsep.IPlugin);
  jsep.removeAllBinaryOps();
  for (const [level, names] of BINARY_OPERATORS.entries()) {
    for (const name of names) jsep.addBinaryOp(name, level + 1, name === '**');
  }
  jsep.addUnaryOp('not');
  try {
    return jsep(text) as ExpressionNode;
  } finally {
    jsep.removeAllBinaryOps();
    for (const [name, level] of Object.entries(binary)) jsep.addBinaryOp(name, level, rightToLeft.has(name));
    if (!('not' in unary)) jsep.removeUnaryOp('not');
  }
}
