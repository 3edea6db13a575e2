import type jsep from 'jsep';
import { reference } from '../../model/value.ts';
import { isForbiddenMember } from '../operators.ts';
import { type ExpressionNode, parseExpression } from './parse-expression.ts';
import { planReference } from './plan-reference.ts';
import { type Place, refuse } from './planner.ts';
import { type Entry, literal, type Term } from './term.ts';

/** The operators that JavaScript spells differently, or that `operators` has a function for. */
const SPELLINGS = new Map(
  Object.entries({
    and: '&&',
    or: '||',
    '~': 'concat',
    '..': 'range',
    '==': 'equal',
    '===': 'identical',
    'starts with': 'startsWith',
    'ends with': 'endsWith',
  }),
);
const NEGATIONS = new Map(Object.entries({ '!=': 'equal', '!==': 'identical', 'not in': 'in' }));

const operation = (operator: string, ...operands: Term[]): Term => ({ kind: 'operation', operator, operands });

/** `inline` gives a parameter that will not exist at run time. `args` are a factory expression's arguments. */
export function planExpression(place: Place, text: string, inline: (name: string) => Term, args: Term[] = []): Term {
  try {
    return new ExpressionPlanner(place, inline, args).plan(parseExpression(text));
  } catch (error) {
    return refuse(place, 'invalid-config', `has an invalid expression: ${(error as Error).message}`);
  }
}

class ExpressionPlanner {
  readonly #place: Place;
  readonly #inline: (name: string) => Term;
  readonly #args: Term[];

  constructor(place: Place, inline: (name: string) => Term, args: Term[]) {
    this.#place = place;
    this.#inline = inline;
    this.#args = args;
  }

  plan = (given: jsep.Expression | ExpressionNode | null | undefined): Term => {
    const node = given as ExpressionNode | undefined;
    switch (node?.type) {
      case 'Literal':
        return literal(node.value);
      case 'Identifier':
        if (node.name === 'container') return { kind: 'container' };
        if (node.name === 'undefined') return literal(undefined);
        if (node.name === 'args') return { kind: 'list', items: this.#args };
        throw new Error(`"${node.name}" is not a variable; only "container" is`);
      case 'ArrayExpression':
        return { kind: 'list', items: node.elements.map(this.plan) };
      case 'ObjectExpression': {
        const entries = node.properties.map(
          ({ key, value }): Entry => [String(key.name ?? key.value), this.plan(value)],
        );
        return { kind: 'record', entries };
      }
      case 'UnaryExpression':
        return operation(node.operator === 'not' ? '!' : node.operator, this.plan(node.argument));
      case 'BinaryExpression':
        return planBinary(node.operator, this.plan(node.left), this.plan(node.right));
      case 'ConditionalExpression':
        return operation('?:', ...[node.test, node.consequent, node.alternate].map(this.plan));
      case 'MemberExpression':
        if (node.computed) return operation('at', this.plan(node.object), this.plan(node.property));
        return { kind: 'member', target: this.plan(node.object), name: memberName(node), optional: node.optional };
      case 'CallExpression':
        return this.#planCall(node.callee as ExpressionNode, node.arguments.map(this.plan));
      default:
        throw new Error('it is not one value');
    }
  };

  #planCall(callee: ExpressionNode, values: Term[]): Term {
    if (callee.type === 'Identifier') return this.#planFunction(callee.name, values);
    if (callee.type !== 'MemberExpression' || callee.computed) throw new Error('only a named method can be called');
    const target = this.plan(callee.object);
    return { kind: 'call', target, method: memberName(callee), arguments: values, optional: callee.optional };
  }

  #planFunction(name: string, values: Term[]): Term {
    const first = values[0]?.kind === 'literal' ? values[0].value : undefined;
    const text = typeof first === 'string' ? first : undefined;
    const onContainer = (method: string): Term => ({
      kind: 'call',
      target: { kind: 'container' },
      method,
      arguments: values,
    });
    switch (name) {
      case 'service':
        return text === undefined
          ? onContainer('get')
          : planReference(this.#place, reference(text, 'runtime-exception'));
      case 'parameter': {
        if (text === undefined) return onContainer('getParameter');
        const staysAtRunTime = this.#place.builder.parameters.has(text) && !text.startsWith('.');
        return staysAtRunTime ? { kind: 'parameter', name: text } : this.#inline(text);
      }
      case 'env':
        if (text === undefined) throw new Error('env() takes a string');
        return { kind: 'env', name: text };
      case 'arg':
        return this.#args[Number(first)] ?? literal(null);
      case 'min':
      case 'max':
        return operation(name, ...values);
      default:
        throw new Error(`${name}() is not a function; there are service, parameter, env, arg, min and max`);
    }
  }
}

function planBinary(operator: string, left: Term, right: Term): Term {
  const negated = NEGATIONS.get(operator);
  if (negated) return operation('!', operation(negated, left, right));
  if (operator === 'xor') return operation('!', operation('identical', operation('!', left), operation('!', right)));
  return operation(operator === '?:' ? '||' : (SPELLINGS.get(operator) ?? operator), left, right);
}

function memberName({ property }: jsep.MemberExpression): string {
  const name = String(property.name);
  if (isForbiddenMember(name)) throw new Error(`"${name}" may not be read`);
  return name;
}
