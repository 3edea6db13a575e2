import type {
  Block,
  ClassDeclaration,
  Expression,
  FunctionParts,
  Identifier,
  If,
  Statement,
  Switch,
  Try,
  UseGroup,
} from '../syntax-tree.ts';
import { type Bodies, Expressions } from './expressions.ts';
import { readIdentifier, readName, readVariable } from './names.ts';
import { readParameters, skipReturnType } from './signatures.ts';
import { type Loc, NOT_PLAIN, need, Tokens } from './tokens.ts';

const OPENING = /^<\?php[ \n]/;
const STRICT_TYPES = /\(strict_types ?= ?1\);/y;
const FROM = / from /y;
const STATIC_VARIABLE = /\s+\$/y;

/**
 * Parses the PHP that config and methods are mostly written in, several times faster than the library and into the same
 * tree. Gives `undefined` for anything else, and for every mistake.
 */
export function parsePlainPhp(code: string): Block | undefined {
  if (!OPENING.test(code) || code.includes('?>')) return undefined;
  try {
    return new Statements(code).program();
  } catch (error) {
    if (error === NOT_PLAIN || error instanceof RangeError) return undefined;
    throw error;
  }
}

class Statements implements Bodies {
  readonly #tokens: Tokens;
  readonly #expressions: Expressions;
  /** Whether the function that is being read has a `yield` so far. */
  #yields = false;

  constructor(code: string) {
    this.#tokens = new Tokens(code, '<?php'.length);
    this.#expressions = new Expressions(this.#tokens, this);
  }

  program(): Block {
    const tokens = this.#tokens;
    const program: Block = { kind: 'program', children: [] };
    let { children } = program;
    while (tokens.text !== '') {
      const loc = tokens.loc();
      if (children === program.children && tokens.accept('namespace')) {
        children = [];
        program.children.push({ kind: 'namespace', loc, name: this.#plainName(), children });
        tokens.expect(';');
      } else children.push(this.#declaration(loc) ?? this.#statement());
    }
    return program;
  }

  functionBody(): Pick<FunctionParts, 'body' | 'isGenerator'> {
    const outer = this.#yields;
    this.#yields = false;
    const parts = { body: this.#block(), isGenerator: this.#yields };
    this.#yields = outer;
    return parts;
  }

  classBody(): ClassDeclaration['body'] {
    const tokens = this.#tokens;
    const methods: ClassDeclaration['body'] = [];
    tokens.expect('{');
    while (!tokens.accept('}')) {
      const loc = tokens.loc();
      tokens.accept('public');
      methods.push(this.#function('method', loc));
    }
    return methods;
  }

  /** What may stand at the top level only. */
  #declaration(loc: Loc): Statement | undefined {
    const tokens = this.#tokens;
    if (tokens.at('declare') && tokens.isFollowedBy(STRICT_TYPES)) {
      tokens.continueAt(STRICT_TYPES.lastIndex);
      return { kind: 'declare', loc, children: [] };
    }
    if (tokens.accept('use')) return this.#import(loc);
    if (tokens.at('function')) {
      const declared = this.#function('function', loc);
      tokens.accept(';');
      return declared;
    }
    if (!tokens.accept('class')) return undefined;
    // This is how a method is parsed by itself.
    need(readName(tokens).resolution === 'uqn');
    return { kind: 'class', loc, body: this.classBody() };
  }

  #import(loc: Loc): UseGroup {
    const tokens = this.#tokens;
    const type = tokens.accept('function') ? 'function' : tokens.accept('const') ? 'const' : null;
    const name = this.#plainName();
    const alias = tokens.accept('as') ? this.#ownName() : null;
    tokens.expect(';');
    return { kind: 'usegroup', loc, name: null, type, items: [{ name, alias, type: null }] };
  }

  #plainName(): string {
    const { name, resolution } = readName(this.#tokens);
    need(resolution !== 'fqn');
    return name;
  }

  #ownName(): Identifier {
    const { loc, name, resolution } = readName(this.#tokens);
    need(resolution === 'uqn');
    return { kind: 'identifier', loc, name };
  }

  #function<Kind extends 'function' | 'method'>(
    kind: Kind,
    loc: Loc,
  ): FunctionParts & { kind: Kind; name: Identifier } {
    const tokens = this.#tokens;
    const isMethod = kind === 'method';
    tokens.expect('function');
    const name = isMethod ? readIdentifier(tokens) : this.#ownName();
    const parameters = readParameters(tokens, this.#expressions.read, isMethod && name.name === '__construct');
    skipReturnType(tokens);
    const { body, isGenerator } = this.functionBody();
    return { kind, loc, name, arguments: parameters, body, isGenerator };
  }

  #block(): Block {
    const tokens = this.#tokens;
    const block: Block = { kind: 'block', loc: tokens.loc(), children: [] };
    tokens.expect('{');
    while (!tokens.accept('}')) block.children.push(this.#statement());
    return block;
  }

  #statement(): Statement {
    const tokens = this.#tokens;
    const { key } = tokens;
    const loc = tokens.loc();
    if (tokens.kind === 'variable') return this.#ended(this.#expressionStatement(loc));
    if (key === '{') return this.#block();
    if (key === 'if') return this.#if();
    if (key === 'foreach') return this.#foreach(loc);
    if (key === 'switch') return this.#switch(loc);
    if (key === 'try') return this.#try(loc);
    if (tokens.accept('while')) {
      return { kind: 'while', loc, test: this.#expressions.parenthesised(), body: this.#statement() };
    }
    if (tokens.accept('for')) {
      tokens.expect('(');
      const [init, test, increment] = [this.#upTo(';'), this.#upTo(';'), this.#upTo(')')];
      return { kind: 'for', loc, init, test, increment, body: this.#statement() };
    }
    return this.#ended(this.#simpleStatement(loc));
  }

  #ended(statement: Statement): Statement {
    this.#tokens.expect(';');
    return statement;
  }

  #expressionStatement(loc: Loc, expression = this.#expressions.read()): Statement {
    return { kind: 'expressionstatement', loc, expression };
  }

  /** One that ends in a semicolon. */
  #simpleStatement(loc: Loc): Statement {
    const tokens = this.#tokens;
    const { read } = this.#expressions;
    const { key } = tokens;
    if (tokens.accept('return')) return { kind: 'return', loc, expr: tokens.at(';') ? null : read() };
    if (tokens.accept('throw')) return { kind: 'throw', loc, what: read() };
    if (key === 'yield') return this.#expressionStatement(loc, this.#yield(loc));
    if (key === 'break' || key === 'continue') {
      tokens.next();
      return { kind: key, loc, level: tokens.at(';') ? null : read() };
    }
    if (tokens.accept('unset')) {
      tokens.expect('(');
      need(!tokens.at(')'));
      return { kind: 'unset', loc, variables: tokens.list(')', () => this.#expressions.target()) };
    }
    if (tokens.accept('do')) {
      const body = this.#statement();
      tokens.expect('while');
      return { kind: 'do', loc, body, test: this.#expressions.parenthesised() };
    }
    if (key === 'static' && tokens.isFollowedBy(STATIC_VARIABLE)) {
      tokens.next();
      const variable = readVariable(tokens);
      if (!tokens.accept('=')) return { kind: 'static', loc, variables: [variable] };
      return { kind: 'static', loc, variables: [{ kind: 'staticvariable', variable, defaultValue: read() }] };
    }
    // The library takes none of these for the start of an expression.
    need(key !== 'function' && key !== 'fn' && (key !== 'static' || tokens.code.startsWith('::', tokens.end)));
    return this.#expressionStatement(loc);
  }

  #yield(loc: Loc): Expression {
    const tokens = this.#tokens;
    const { read } = this.#expressions;
    this.#yields = true;
    if (tokens.isFollowedBy(FROM)) {
      tokens.continueAt(FROM.lastIndex);
      return { kind: 'yieldfrom', loc, value: read() };
    }
    tokens.next();
    need(!tokens.key.startsWith('from'));
    const first = read();
    return tokens.accept('=>')
      ? { kind: 'yield', loc, key: first, value: read() }
      : { kind: 'yield', loc, value: first };
  }

  #upTo(closer: string): Expression[] {
    const tokens = this.#tokens;
    const all = tokens.at(closer) ? [] : [this.#expressions.read()];
    while (tokens.accept(',')) all.push(this.#expressions.read());
    tokens.expect(closer);
    return all;
  }

  #if(): If {
    const tokens = this.#tokens;
    const loc = tokens.loc();
    tokens.next();
    const test = this.#expressions.parenthesised();
    const body = this.#statement();
    const alternate = tokens.at('elseif') ? this.#if() : tokens.accept('else') ? this.#statement() : null;
    return { kind: 'if', loc, test, body, alternate };
  }

  #foreach(loc: Loc): Statement {
    const tokens = this.#tokens;
    tokens.next();
    tokens.expect('(');
    const source = this.#expressions.read();
    tokens.expect('as');
    const first = this.#expressions.target();
    const key = tokens.accept('=>') ? first : null;
    need(key?.kind !== 'list');
    const value = key ? this.#expressions.target() : first;
    tokens.expect(')');
    return { kind: 'foreach', loc, source, key, value, body: this.#statement() };
  }

  #switch(loc: Loc): Switch {
    const tokens = this.#tokens;
    tokens.next();
    const test = this.#expressions.parenthesised();
    const children: Switch['body']['children'] = [];
    tokens.expect('{');
    while (!tokens.accept('}')) {
      const isDefault = tokens.accept('default');
      if (!isDefault) tokens.expect('case');
      const label = isDefault ? null : this.#expressions.read();
      tokens.expect(':');
      const body: Block = { kind: 'block', children: [] };
      while (!tokens.at('case') && !tokens.at('default') && !tokens.at('}')) body.children.push(this.#statement());
      children.push({ test: label, body });
    }
    return { kind: 'switch', loc, test, body: { children } };
  }

  #try(loc: Loc): Try {
    const tokens = this.#tokens;
    tokens.next();
    const body = this.#block();
    const catches: Try['catches'] = [];
    while (tokens.accept('catch')) {
      tokens.expect('(');
      const what = [readName(tokens)];
      while (tokens.accept('|')) what.push(readName(tokens));
      const variable = tokens.at(')') ? null : readVariable(tokens);
      tokens.expect(')');
      catches.push({ what, variable, body: this.#block() });
    }
    return { kind: 'try', loc, body, catches, always: tokens.accept('finally') ? this.#block() : null };
  }
}
