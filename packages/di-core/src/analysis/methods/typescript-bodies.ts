import type { ArrowFunctionExpression, CallExpression, Function as FunctionNode, Node } from 'oxc-parser';
import { parseAlone } from '../../classes/typescript/modules.ts';
import type { SourceModule } from '../../classes/typescript/source-module.ts';
import { type Code, childrenOf, loop, type MethodBody, NOTHING, promoted, shortCircuit, UNKNOWN_TEST } from './body.ts';

/** The methods of every class in a file, and the properties that hold a function. */
export function typescriptBodies(text: string): MethodBody[] {
  const module = parseAlone(text);
  try {
    return new Translator(module).methodsIn(module.program);
  } catch (error) {
    if (error instanceof RangeError) return [];
    throw error;
  }
}

class Translator {
  readonly #module: SourceModule;

  constructor(module: SourceModule) {
    this.#module = module;
  }

  methodsIn(node: Node): MethodBody[] {
    if (node.type !== 'MethodDefinition' && node.type !== 'PropertyDefinition')
      return childrenOf(node, 'type').flatMap((child) => this.methodsIn(child));
    const { key, value } = node;
    const isFunction = value?.type === 'FunctionExpression' || value?.type === 'ArrowFunctionExpression';
    if (!isFunction || !value.body) return [];
    const name = node.type === 'MethodDefinition' && node.kind === 'constructor' ? '__construct' : nameOf(key);
    const promotions = value.params.flatMap((it) =>
      it.type === 'TSParameterProperty' ? promoted(parameterName(it)) : [],
    );
    const parameters = value.params.map((it) => ({ name: parameterName(it), isRest: it.type === 'RestElement' }));
    const code: Code = { kind: 'sequence', parts: [...promotions, this.#bodyOf(value)] };
    return name === undefined ? [] : [{ name, line: this.#lineOf(key), parameters, code }];
  }

  #bodyOf({ body }: FunctionNode | ArrowFunctionExpression): Code {
    return body?.type === 'BlockStatement' ? this.#code(body) : { kind: 'return', value: this.#code(body) };
  }

  #code(node: Node | null | undefined): Code {
    if (!node) return NOTHING;
    const line = this.#lineOf(node);
    switch (node.type) {
      case 'BlockStatement':
        return this.#sequence(node.body);
      case 'VariableDeclaration':
        return this.#sequence(node.declarations);
      case 'ExpressionStatement':
      case 'ChainExpression':
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
      case 'TSNonNullExpression':
        return this.#code(node.expression);
      case 'AwaitExpression':
        return this.#code(node.argument);
      case 'YieldExpression':
        return node.delegate ? this.#code(node.argument) : this.#work([node.argument]);
      case 'Literal':
        return { kind: 'literal', holds: typeof node.value === 'boolean' ? node.value : undefined };
      case 'BreakStatement':
      case 'ContinueStatement':
      case 'EmptyStatement':
        return NOTHING;
      case 'Identifier':
        return node.name === 'arguments' ? { kind: 'arguments' } : { kind: 'variable', name: node.name };
      case 'ThisExpression':
        return { kind: 'this' };
      case 'Super':
        return { kind: 'parent' };
      case 'SpreadElement':
        return { kind: 'spread', of: this.#code(node.argument) };
      case 'MemberExpression':
        return {
          kind: 'property',
          of: this.#code(node.object),
          name: node.computed ? undefined : nameOf(node.property),
        };
      case 'CallExpression':
        return this.#call(node);
      case 'VariableDeclarator':
        return this.#assignment(node.id, this.#code(node.init));
      case 'AssignmentExpression': {
        const assign = this.#assignment(
          node.left,
          node.operator === '=' ? this.#code(node.right) : this.#work([node.right]),
        );
        const operator = node.operator.slice(0, -1);
        const isLogical = operator === '??' || operator === '||' || operator === '&&';
        return isLogical ? shortCircuit(operator, this.#code(node.left), assign, line) : assign;
      }
      case 'ReturnStatement':
        return { kind: 'return', value: node.argument ? this.#code(node.argument) : undefined };
      case 'ThrowStatement':
        return { kind: 'throw', value: this.#code(node.argument) };
      case 'IfStatement':
      case 'ConditionalExpression':
        return {
          kind: 'branch',
          test: this.#code(node.test),
          paths: [this.#code(node.consequent), this.#code(node.alternate)],
          line,
        };
      case 'SwitchStatement': {
        const paths = node.cases.filter((it) => it.consequent.length > 0).map((it) => this.#sequence(it.consequent));
        const rest = node.cases.some(({ test }) => !test) ? [] : [NOTHING];
        return { kind: 'branch', test: this.#work([node.discriminant]), paths: [...paths, ...rest], line };
      }
      case 'LogicalExpression':
        return shortCircuit(node.operator, this.#code(node.left), this.#code(node.right), line);
      case 'WhileStatement':
      case 'ForStatement':
        return loop(node.test ? this.#code(node.test) : { kind: 'literal', holds: true }, this.#code(node.body), line);
      case 'ForOfStatement':
      case 'ForInStatement':
        return loop(this.#work([node.right]), this.#code(node.body), line);
      case 'TryStatement': {
        const handlers = node.handler ? [this.#code(node.handler.body)] : [];
        return {
          kind: 'try',
          body: this.#code(node.block),
          handlers,
          always: node.finalizer ? this.#code(node.finalizer) : undefined,
        };
      }
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration':
        return { kind: 'closure', body: this.#bodyOf(node), line };
      case 'UnaryExpression':
        return { kind: 'inspect', of: this.#code(node.argument), ifSet: node.operator === '!' ? false : undefined };
      case 'BinaryExpression':
        return this.#comparison(node.operator, [node.left, node.right]);
      case 'Property':
        return this.#code(node.value);
      default:
        return node.type.startsWith('TS') ? NOTHING : this.#work(childrenOf(node, 'type'));
    }
  }

  #call({ callee, arguments: given }: CallExpression): Code {
    const values = given.map((argument) => this.#code(argument));
    if (callee.type === 'Super')
      return { kind: 'call', on: { kind: 'parent' }, method: '__construct', arguments: values };
    if (callee.type !== 'MemberExpression') return { kind: 'work', parts: [this.#code(callee), ...values] };
    const method = (callee.computed ? undefined : nameOf(callee.property)) ?? this.#code(callee.property);
    return { kind: 'call', on: this.#code(callee.object), method, arguments: values };
  }

  /** `const { inner } = this` takes a property. Any other pattern is work. */
  #assignment(target: Node, value: Code): Code {
    if (target.type !== 'ObjectPattern') return { kind: 'assign', to: this.#code(target), value };
    if (value.kind !== 'this') return { kind: 'work', parts: [value] };
    const parts = target.properties.map((it) =>
      it.type === 'Property'
        ? this.#assignment(it.value, { kind: 'property', of: value, name: nameOf(it.key) })
        : UNKNOWN_TEST,
    );
    return { kind: 'sequence', parts };
  }

  #comparison(operator: string, sides: Node[]): Code {
    if (operator === 'instanceof' || operator === 'in')
      return { kind: 'inspect', of: this.#code(sides[operator === 'in' ? 1 : 0]) };
    const other = sides.filter(
      (side) => !(side.type === 'Literal' ? side.value === null : nameOf(side) === 'undefined'),
    );
    if (!/^[!=]==?$/.test(operator) || other.length !== 1) return this.#work(sides);
    return { kind: 'inspect', of: this.#code(other[0]), ifSet: operator.startsWith('!') };
  }

  #sequence(nodes: readonly Node[]): Code {
    return { kind: 'sequence', parts: nodes.map((node) => this.#code(node)) };
  }

  #work(nodes: readonly (Node | null)[]): Code {
    return { kind: 'work', parts: nodes.map((node) => this.#code(node)) };
  }

  #lineOf(node: Node): number {
    return this.#module.sourceOf(node).line;
  }
}

function nameOf(node: Node): string | undefined {
  if (node.type === 'PrivateIdentifier') return `#${node.name}`;
  return node.type === 'Identifier' ? node.name : undefined;
}

function parameterName(node: Node): string {
  if (node.type === 'TSParameterProperty') return parameterName(node.parameter);
  if (node.type === 'AssignmentPattern') return parameterName(node.left);
  return (node.type === 'RestElement' ? nameOf(node.argument) : nameOf(node)) ?? '';
}
