import type { Node } from 'oxc-parser';
import { registeredSymbolId } from '../../model/symbol-ids.ts';
import { isClass, propertyName, type SourceModule } from './source-module.ts';
import { globalName, libraryName, type NamedSymbol, type Symbols } from './symbols.ts';
import type { Scope } from './type-scope.ts';

/** A constant that serves as an id: `token('db')`, `Symbol.for('db')` or `Symbol('db')`. */
export interface Token {
  id: string;
  /** Present for `Symbol()`, whose id is the name of the constant itself. */
  unique?: { description?: string };
}

/** The token that './src/ids.ts#DB' or './src/ids.ts#TYPES::Db' names. */
export function findToken(name: string, symbols: Symbols): Token | undefined {
  const [owner = '', ...members] = name.split('::');
  const symbol = symbols.find(owner);
  return symbol && tokensOf(symbol, symbols).get([symbol.name, ...members].join('::'));
}

/** The token that `DB` or `TYPES.Db` stands for, in an expression or after `typeof`. */
export function tokenAt(node: Node, { symbols, module }: Scope): Token | undefined {
  const members: string[] = [];
  for (let owner: Node | undefined = node; owner; owner = ownerOf(owner, members)) {
    const symbol = symbols.resolve(module, owner);
    if (symbol) return tokensOf(symbol, symbols).get([symbol.name, ...members].join('::'));
  }
  return undefined;
}

/** The id of the one `Symbol(description)` that a file can see. Of several, the one that `line` mentions counts. */
export function symbolSeenFrom(
  module: SourceModule,
  line: number,
  description: string | undefined,
  symbols: Symbols,
): string | undefined {
  const visible = [...module.declarations.keys(), ...module.imports.keys()].flatMap((local) => {
    const symbol = symbols.inScope(module, local);
    if (!symbol?.member) return symbol ?? [];
    return [...module.lineAt(line).matchAll(/\.([\w$]+)/g)].flatMap(([, name = '']) => symbol.member?.(name) ?? []);
  });
  const tokens = visible.flatMap((symbol) => [...tokensOf(symbol, symbols).values()]);
  const ids = [
    ...new Set(tokens.filter(({ unique }) => unique && unique.description === description).map(({ id }) => id)),
  ];
  const words = new Set(module.lineAt(line).match(/[\w$]+/g));
  const chosen = ids.length > 1 ? ids.filter((id) => words.has(id.replace(/^.*[#:]/, ''))) : ids;
  return chosen.length === 1 ? chosen[0] : undefined;
}

function ownerOf(node: Node, members: string[]): Node | undefined {
  if (node.type === 'TSQualifiedName') {
    members.unshift(node.right.name);
    return node.left;
  }
  if (node.type !== 'MemberExpression' || node.computed) return undefined;
  members.unshift(node.property.name);
  return node.object;
}

/** By name: the constant itself, or those among its properties or static members. */
function tokensOf({ name, module, declarations }: NamedSymbol, symbols: Symbols): Map<string, Token> {
  const tokens = new Map<string, Token>();
  if (!module) return tokens;
  const scope = { symbols, module, depth: 0 };
  const visit = (path: string, node: Node | null): void => {
    if (node?.type === 'TSAsExpression' || node?.type === 'TSSatisfiesExpression') visit(path, node.expression);
    if (node?.type === 'ObjectExpression' || node?.type === 'ClassBody') {
      for (const member of node.type === 'ClassBody' ? node.body : node.properties) {
        const isConstant = member.type === 'Property' || (member.type === 'PropertyDefinition' && member.static);
        if (isConstant) visit(`${path}::${propertyName(member)}`, member.value);
      }
    }
    if (node?.type !== 'CallExpression') return;
    const [callee, first = null] = [calleeName(node.callee, scope), node.arguments[0]];
    if (callee === 'Object.freeze') visit(path, first);
    if (callee !== 'Symbol' && callee !== 'Symbol.for' && callee !== 'token') return;
    const text = textIn(first, scope);
    if (callee === 'Symbol') tokens.set(path, { id: path, unique: { description: text } });
    else if (text !== undefined) tokens.set(path, { id: callee === 'token' ? text : registeredSymbolId(text) });
  };
  for (const declaration of declarations) {
    if (declaration.type === 'VariableDeclarator') visit(name, declaration.init);
    else if (isClass(declaration)) visit(name, declaration.body);
  }
  return tokens;
}

/** A global function, one of its static methods, or a function of ours. */
function calleeName(callee: Node, { symbols, module }: Scope): string | undefined {
  const symbol = symbols.resolve(module, callee);
  if (symbol || callee.type !== 'MemberExpression' || callee.computed) return globalName(symbol) ?? libraryName(symbol);
  return `${globalName(symbols.resolve(module, callee.object))}.${callee.property.name}`;
}

/** A string that is written in place, or in a constant. */
function textIn(node: Node | null, { symbols, module }: Scope): string | undefined {
  const constant = node && symbols.resolve(module, node)?.declarations.find((it) => it.type === 'VariableDeclarator');
  const written = constant ? constant.init : node;
  return written?.type === 'Literal' && typeof written.value === 'string' ? written.value : undefined;
}
