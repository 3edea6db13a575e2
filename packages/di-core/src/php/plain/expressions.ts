import type { ClassDeclaration, Entry, Expression, FunctionParts, Match, Name } from '../syntax-tree.ts';
import { readClassName, readIdentifier, readMemberName, readName, readVariable } from './names.ts';
import { readParameters, skipReturnType } from './signatures.ts';
import { readInterpolation, readString } from './strings.ts';
import { type Loc, need, type Tokens } from './tokens.ts';

/** From the loosest to the tightest. `and`, `or`, `**` and the pipe are left to the library. */
const RANKS = new Map(
  [
    '?',
    '??',
    '||',
    '&&',
    '|',
    '^',
    '&',
    '== != === !== <=>',
    '< <= > >=',
    '.',
    '<< >>',
    '+ -',
    '* / %',
    'instanceof',
  ].flatMap((operators, at) => operators.split(' ').map((operator) => [operator, at + 1] as const)),
);
const TIGHTEST = RANKS.get('instanceof') as number;
const ASSIGNMENTS = new Set('= += -= *= /= .= %= &= |= ^= ??='.split(' '));
const MAGIC = /^__(?:dir|file|line|class|method|function|namespace|trait)__$/;
const ARGUMENT_NAME = /[ \t]*:(?!:)/y;
const CLOSING = /\)/y;
const FUNCTION = /\s+(?:function|fn)\b/iy;
const ASSIGNABLE = new Set(['variable', 'propertylookup', 'offsetlookup', 'staticlookup', 'list']);

/** Reads the statements inside an expression, each from its opening brace. */
export interface Bodies {
  functionBody(): Pick<FunctionParts, 'body' | 'isGenerator'>;
  classBody(): ClassDeclaration['body'];
}

export class Expressions {
  readonly #tokens: Tokens;
  readonly #bodies: Bodies;

  constructor(tokens: Tokens, bodies: Bodies) {
    this.#tokens = tokens;
    this.#bodies = bodies;
  }

  readonly read = (): Expression => this.#binary(1);

  /** What a `foreach` assigns to. */
  target(): Expression {
    const tokens = this.#tokens;
    if (tokens.accept('&')) return readVariable(tokens, true);
    return asTarget(this.#chain());
  }

  #binary(lowest: number): Expression {
    const tokens = this.#tokens;
    const loc = tokens.loc();
    let left = tokens.key === '' ? this.#operand(loc) : this.#unary(loc);
    for (let rank = RANKS.get(tokens.key) ?? 0; rank >= lowest; rank = RANKS.get(tokens.key) ?? 0) {
      const type = tokens.key;
      tokens.next();
      if (type === '?') {
        const trueExpr = tokens.at(':') ? null : this.read();
        tokens.expect(':');
        left = { kind: 'retif', loc, test: left, trueExpr, falseExpr: this.#binary(rank + 1) };
      } else {
        const right = type === 'instanceof' ? this.#className() : this.#binary(type === '??' ? rank : rank + 1);
        left = { kind: 'bin', loc, type, left, right };
      }
    }
    return left;
  }

  #unary(loc: Loc): Expression {
    const tokens = this.#tokens;
    const { key } = tokens;
    switch (key) {
      case '!':
      case '-':
      case '+':
      case '~':
        tokens.next();
        return { kind: 'unary', loc, type: key, what: this.#binary(key === '!' ? TIGHTEST : TIGHTEST + 1) };
      case '++':
      case '--':
        tokens.next();
        return { kind: 'pre', loc, type: key === '++' ? '+' : '-', what: asTarget(this.#chain()) };
      case '@':
        tokens.next();
        return { kind: 'silent', loc, expr: this.#binary(TIGHTEST + 1) };
      case 'clone':
        tokens.next();
        need(tokens.kind === 'variable');
        return { kind: 'clone', loc, what: this.#chain() };
      case 'throw':
        tokens.next();
        return { kind: 'throw', loc, what: this.read() };
      case 'include':
      case 'require':
      case 'include_once':
      case 'require_once':
        tokens.next();
        return { kind: 'include', loc, once: key.endsWith('_once'), target: this.read() };
      case 'new':
        tokens.next();
        if (tokens.at('class')) return this.#anonymousClass(loc);
        return { kind: 'new', loc, what: this.#className(), arguments: this.#constructorArguments() };
      case 'isset':
        tokens.next();
        tokens.expect('(');
        need(!tokens.at(')'));
        return { kind: 'isset', loc, variables: tokens.list(')', this.read) };
      case 'empty':
        tokens.next();
        return { kind: 'empty', loc, expression: this.parenthesised() };
      case 'match':
        return this.#match(loc);
      case 'function':
      case 'fn':
        return this.#closure();
      case '"':
        return readInterpolation(tokens, () => this.#chain());
      default:
        if (key === 'static' && tokens.isFollowedBy(FUNCTION)) return this.#closure();
        if (key.length < 2 || key[0] !== '(') return this.#operand(loc);
        tokens.next();
        return { kind: 'cast', loc, type: key.slice(1, -1), expr: this.#binary(TIGHTEST + 1) };
    }
  }

  parenthesised(): Expression {
    const tokens = this.#tokens;
    tokens.expect('(');
    let inner = this.read();
    // Between any other operands, the library's ranks differ from PHP's.
    if (inner.kind === 'isset' && tokens.accept('xor')) {
      inner = { kind: 'bin', loc: inner.loc, type: 'xor', left: inner, right: this.read() };
      need(inner.right.kind === 'isset');
    }
    tokens.expect(')');
    return inner;
  }

  #anonymousClass(loc: Loc): Expression {
    const tokens = this.#tokens;
    const start = tokens.loc();
    tokens.next();
    const given = this.#constructorArguments();
    const interfaces: Name[] = [];
    while (tokens.accept(interfaces.length > 0 ? ',' : 'implements')) interfaces.push(readName(tokens));
    const what = { kind: 'class', loc: start, implements: interfaces, body: this.#bodies.classBody() } as const;
    return { kind: 'new', loc, what, arguments: given };
  }

  /** An assignment takes all that follows it, whatever stands before its target. */
  #operand(loc: Loc): Expression {
    const tokens = this.#tokens;
    const operand = tokens.kind === 'string' ? readString(tokens) : (this.#constant(loc) ?? this.#chain());
    const { key } = tokens;
    if (key === '++' || key === '--') {
      tokens.next();
      return { kind: 'post', loc, type: key === '++' ? '+' : '-', what: asTarget(operand) };
    }
    if (!ASSIGNMENTS.has(key)) return operand;
    tokens.next();
    const left = asTarget(operand);
    need(key === '=' || left.kind !== 'list');
    if (key !== '=' || !tokens.accept('&')) return { kind: 'assign', loc, operator: key, left, right: this.read() };
    need(left.kind !== 'list');
    const right = this.#chain();
    return { kind: 'assignref', loc, left, right: right.kind === 'call' ? right : asTarget(right) };
  }

  #constant(loc: Loc): Expression | undefined {
    const tokens = this.#tokens;
    const { kind, key } = tokens;
    if (kind === 'number') return { kind, loc, value: tokens.next() };
    if (kind !== 'word') return undefined;
    if (key.startsWith('__') && MAGIC.test(key)) return { kind: 'magic', loc, value: tokens.next().toUpperCase() };
    if (key !== 'null' && key !== 'true' && key !== 'false') return undefined;
    tokens.next();
    return key === 'null' ? { kind: 'nullkeyword', loc } : { kind: 'boolean', loc, value: key === 'true' };
  }

  /** A variable, a name, an array or a parenthesis, with the calls and look-ups on it. */
  #chain(): Expression {
    const tokens = this.#tokens;
    const loc = tokens.loc();
    for (let what = this.#start(loc); ; ) {
      const { key } = tokens;
      if (key === '(') what = { kind: 'call', loc, what, arguments: this.#arguments() };
      else if (key === '->' || key === '?->' || key === '::') {
        tokens.next();
        need(key === '::' ? mayOwnStatic(what, tokens.key) : what.kind !== 'name' && !isConstant(what));
        const offset = key !== '::' && tokens.at('{') ? this.#computedName() : readMemberName(tokens);
        const kind = key === '::' ? 'staticlookup' : key === '->' ? 'propertylookup' : 'nullsafepropertylookup';
        what = { kind, loc, what, offset };
      } else if (tokens.accept('[')) {
        what = { kind: 'offsetlookup', loc, what, offset: tokens.at(']') ? false : this.read() };
        tokens.expect(']');
      } else return what;
    }
  }

  #computedName(): Expression {
    this.#tokens.next();
    const expression = this.read();
    this.#tokens.expect('}');
    return { kind: 'encapsedpart', expression };
  }

  #start(loc: Loc): Expression {
    const tokens = this.#tokens;
    if (tokens.kind === 'variable') return readVariable(tokens);
    if (tokens.at('(')) return Object.assign(this.parenthesised(), { parenthesizedExpression: true });
    if (tokens.accept('[')) return { kind: 'array', loc, items: tokens.list(']', this.#entry) };
    if (tokens.accept('array')) {
      tokens.expect('(');
      const items = tokens.list(')', this.#entry);
      need(!tokens.at('='));
      return { kind: 'array', loc, items };
    }
    const name = readClassName(tokens);
    need(name.kind === 'name' || tokens.at('::'));
    return name;
  }

  #className(): Expression {
    const tokens = this.#tokens;
    const name = tokens.kind === 'variable' ? readVariable(tokens) : readClassName(tokens);
    need(!/^(?:\??->|::|\[)$/.test(tokens.key));
    return name;
  }

  readonly #entry = (): Entry => {
    const tokens = this.#tokens;
    const loc = tokens.loc();
    const unpack = tokens.accept('...');
    const first = this.read();
    const hasKey = !unpack && tokens.accept('=>');
    return { kind: 'entry', loc, key: hasKey ? first : null, value: hasKey ? this.read() : first, unpack };
  };

  #constructorArguments(): Expression[] {
    const given = this.#tokens.at('(') ? this.#arguments() : [];
    need(given[0]?.kind !== 'variadicplaceholder');
    return given;
  }

  #arguments(): Expression[] {
    const tokens = this.#tokens;
    tokens.expect('(');
    if (tokens.at('...') && tokens.isFollowedBy(CLOSING)) {
      const loc = tokens.loc();
      tokens.continueAt(CLOSING.lastIndex);
      return [{ kind: 'variadicplaceholder', loc }];
    }
    const all = tokens.list(')', this.#argument);
    need(all.length < 2 || all.every(followsInOrder));
    return all;
  }

  readonly #argument = (): Expression => {
    const tokens = this.#tokens;
    if (tokens.at('...')) {
      const loc = tokens.loc();
      tokens.next();
      return { kind: 'variadic', loc, what: this.read() };
    }
    if (tokens.kind !== 'word' || !tokens.isFollowedBy(ARGUMENT_NAME)) return this.read();
    const { loc, name } = readIdentifier(tokens);
    tokens.expect(':');
    return { kind: 'namedargument', loc, name, value: this.read() };
  };

  #match(loc: Loc): Match {
    const tokens = this.#tokens;
    tokens.next();
    const cond = this.parenthesised();
    tokens.expect('{');
    const arms = tokens.list('}', () => {
      need(!tokens.at('=>'));
      const conds = tokens.accept('default') ? null : tokens.list('=>', this.read);
      if (!conds) tokens.expect('=>');
      return { conds, body: this.read() };
    });
    need(arms.filter(({ conds }) => !conds).length < 2);
    return { kind: 'match', loc, cond, arms };
  }

  #closure(): Expression {
    const tokens = this.#tokens;
    tokens.accept('static');
    const loc = tokens.loc();
    const isArrow = tokens.at('fn');
    tokens.next();
    tokens.accept('&');
    const parameters = readParameters(tokens, this.read);
    const hasUses = !isArrow && tokens.accept('use');
    if (hasUses) tokens.expect('(');
    const uses = hasUses ? tokens.list(')', () => readVariable(tokens, tokens.accept('&'))) : [];
    need(!hasUses || uses.length > 0);
    skipReturnType(tokens);
    if (!isArrow) return { kind: 'closure', loc, arguments: parameters, uses, ...this.#bodies.functionBody() };
    tokens.expect('=>');
    return { kind: 'arrowfunc', loc, arguments: parameters, body: this.read() };
  }
}

/** Once an argument is named or spread, no plain one may follow. */
function followsInOrder(argument: Expression, at: number, all: Expression[]): boolean {
  return at === 0 || isPlainArgument(all[at - 1] as Expression) || !isPlainArgument(argument);
}

function isPlainArgument({ kind }: Expression): boolean {
  return kind !== 'namedargument' && kind !== 'variadic';
}

function mayOwnStatic(owner: Expression, member: string): boolean {
  return 'what' in owner ? member === 'class' && !isConstant(owner) : owner.kind !== 'array';
}

function isConstant(node: Expression): boolean {
  return node.kind === 'staticlookup' && node.offset.kind === 'identifier';
}

function asTarget(operand: Expression): Expression {
  const target: Expression =
    operand.kind === 'array' && operand.items.length > 0 ? { ...operand, kind: 'list' } : operand;
  need(ASSIGNABLE.has(target.kind) && !('parenthesizedExpression' in target));
  need(!isConstant(target));
  need(
    target.kind !== 'list' || target.items.every((item) => item?.kind === 'entry' && item.value.kind === 'variable'),
  );
  return target;
}
