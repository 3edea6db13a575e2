import type { Node, TSEnumDeclaration } from 'oxc-parser';
import { INVALID_BEHAVIORS } from '../../model/invalid-behavior.ts';
import { LIMITS } from '../../model/limits.ts';
import type { StaticItem, StaticValue } from '../class-info.ts';
import { itemsOf } from '../static-value.ts';
import { isClass, propertyName } from './source-module.ts';
import { libraryName, type NamedSymbol } from './symbols.ts';
import { tokenAt } from './tokens.ts';
import type { Scope } from './type-scope.ts';

export function unknown(what: string): StaticValue {
  return { kind: 'unknown', reason: `It is ${what}, whose value the source does not show.` };
}

/** The value of a constant expression. A class or a function gives its name. */
export function readExpression(node: Node, outer: Scope): StaticValue {
  const scope = { ...outer, depth: outer.depth + 1 };
  if (scope.depth > LIMITS.nesting) return unknown('a circular constant');
  const read = (child: Node): StaticValue => readExpression(child, scope);
  switch (node.type) {
    case 'Literal': {
      const { value } = node;
      return value instanceof RegExp || typeof value === 'bigint' ? unknown('an object') : value;
    }
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
      return read(node.expression);
    case 'TemplateLiteral': {
      const parts = node.expressions.map(read);
      if (parts.some((part) => typeof part === 'object')) return unknown('a computed text');
      return node.quasis.map((quasi, position) => `${quasi.value.cooked}${parts[position] ?? ''}`).join('');
    }
    case 'UnaryExpression':
      return node.operator === '-' ? calculate('-', 0, read(node.argument)) : unknown('a computed value');
    case 'BinaryExpression':
      return calculate(node.operator, read(node.left), read(node.right));
    case 'ArrayExpression':
      return { kind: 'array', items: node.elements.map((element, key) => ({ key, value: element && read(element) })) };
    case 'ObjectExpression': {
      const items: StaticItem[] = [];
      for (const property of node.properties) {
        const key = property.type === 'Property' ? propertyName(property) : undefined;
        if (key === undefined || property.type !== 'Property') return unknown('a computed object');
        items.push({ key, value: read(property.value) });
      }
      return { kind: 'array', items };
    }
    case 'CallExpression': {
      const isFreezing = scope.module.textOf(node.callee) === 'Object.freeze';
      return isFreezing && node.arguments[0] ? read(node.arguments[0]) : unknown('the result of a call');
    }
    case 'Identifier':
    case 'MemberExpression':
    case 'TSQualifiedName':
      return readName(node, scope) ?? unknown('a variable');
    default:
      return unknown('a computed value');
  }
}

function readName(node: Node, scope: Scope): StaticValue | undefined {
  const token = tokenAt(node, scope);
  if (token) return token.id;
  const symbol = scope.symbols.resolve(scope.module, node);
  if (symbol) return readSymbol(symbol, scope);
  let [owner, member]: [Node?, string?] = [];
  if (node.type === 'TSQualifiedName') [owner, member] = [node.left, node.right.name];
  if (node.type === 'MemberExpression' && !node.computed) [owner, member] = [node.object, node.property.name];
  if (!owner || member === undefined) return undefined;
  const ownerSymbol = scope.symbols.resolve(scope.module, owner);
  return ownerSymbol ? readMember(ownerSymbol, member, scope) : itemIn(readName(owner, scope), member);
}

export function readSymbol(symbol: NamedSymbol, scope: Omit<Scope, 'module'>): StaticValue | undefined {
  const { module, declarations } = symbol;
  const variable = declarations.find((declaration) => declaration.type === 'VariableDeclarator');
  if (!variable) return declarations.length > 0 || /#\p{Lu}/u.test(symbol.name) ? symbol.name : undefined;
  return variable.init && module ? readExpression(variable.init, { ...scope, module }) : undefined;
}

/** A static property, an enum member or a key of a constant object. */
export function readMember(owner: NamedSymbol, name: string, outer: Omit<Scope, 'module'>): StaticValue | undefined {
  if (libraryName(owner) === 'ContainerInterface') return new Map(Object.entries(INVALID_BEHAVIORS)).get(name);
  if (!owner.module) return undefined;
  const scope = { ...outer, module: owner.module };
  for (const declaration of owner.declarations) {
    if (declaration.type === 'TSEnumDeclaration') return readEnumMember(declaration, name, scope);
    if (!isClass(declaration)) continue;
    for (const member of declaration.body.body) {
      if (member.type !== 'PropertyDefinition' || !member.static || propertyName(member) !== name) continue;
      return member.value ? readExpression(member.value, scope) : undefined;
    }
  }
  return itemIn(readSymbol(owner, scope), name);
}

function itemIn(object: StaticValue | undefined, name: string): StaticValue | undefined {
  return itemsOf(object).find(({ key }) => key === name)?.value;
}

function readEnumMember({ body }: TSEnumDeclaration, name: string, scope: Scope): StaticValue | undefined {
  let value: StaticValue = -1;
  for (const { id, computed, initializer } of body.members) {
    value = initializer ? readExpression(initializer, scope) : calculate('+', value, 1);
    if (propertyName({ key: id, computed }) === name) return value;
  }
  return undefined;
}

function calculate(operator: string, left: StaticValue, right: StaticValue): StaticValue {
  if (typeof left === 'number' && typeof right === 'number') {
    const results: Record<string, number> = {
      '+': left + right,
      '-': left - right,
      '*': left * right,
      '/': left / right,
    };
    return results[operator] ?? unknown('a computed value');
  }
  const joins = operator === '+' && typeof left !== 'object' && typeof right !== 'object';
  return joins ? `${left}${right}` : unknown('a computed value');
}
