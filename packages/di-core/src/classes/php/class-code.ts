import { LIMITS } from '../../model/limits.ts';
import { evaluateArguments } from '../../php/calls.ts';
import { Closure } from '../../php/closure.ts';
import { Evaluator } from '../../php/evaluator.ts';
import { type Frame, type Host, limitBehind, Run } from '../../php/frame.ts';
import { type NameScope, withoutRoot } from '../../php/names.ts';
import { PhpSyntaxError, parsePhp } from '../../php/parse.ts';
import type { Statement } from '../../php/syntax-tree.ts';
import { type Call, EnumCase, Instance, PhpArray, PhpObject, type PhpValue, Unknown } from '../../php/values.ts';
import type { Instantiation, StaticItem, StaticValue } from '../class-info.ts';
import { isStatic } from '../static-value.ts';
import { builtinConstant } from './builtin-constants.ts';
import type { ClassFiles, DeclaredClass, FilePlace } from './class-files.ts';
import { isDeclared, TYPE_PROBES } from './existence.ts';
import { findMember } from './find-member.ts';
import type { MethodOutline, Place, Snippet } from './outline.ts';
import { plainLiteral } from './plain-literal.ts';
import { creationOf, toStaticValue } from './static-values.ts';

/** The surroundings of a piece of code. */
interface Setting extends FilePlace {
  names: NameScope;
  class?: Frame['class'];
}

/** Evaluates the code inside classes: constants, defaults, attribute arguments and simple methods. */
export class ClassCode {
  readonly #classes: ClassFiles;
  readonly #constants = new Map<string, PhpValue | undefined>();
  /** Shared by all that one question leads to, so that its limits hold across classes. */
  #run: Run | undefined;
  /** Receives `parent::__construct(…)` while a constructor is followed. */
  #onParentConstructor: ((call: Call) => void) | undefined;

  readonly #host: Host = {
    constant: (name) => this.#constant(name),
    callStatic: (className, method, call, called) => {
      if (method.toLowerCase() !== '__construct') return this.#callStatic(className, method, call, called);
      this.#onParentConstructor?.(call);
      return null;
    },
    callFunction: (name, { arguments: given }) => {
      const [kinds, asked] = [TYPE_PROBES.get(name), given.get(0)];
      if (typeof asked !== 'string') return undefined;
      if (kinds) return isDeclared(this.#classes, asked, kinds);
      const [className = '', member] = asked.split('::');
      if (name !== 'defined' || !member) return undefined;
      const isThere = isDeclared(this.#classes, className);
      return isThere === true ? this.#constant(withoutRoot(asked)) !== undefined : isThere;
    },
    skipped: (cause) => {
      // What a constructor does besides calling its parent's does not matter, but a method's result would be a guess.
      if (!this.#onParentConstructor) throw cause;
    },
  };

  constructor(classes: ClassFiles) {
    this.#classes = classes;
  }

  expression(snippet: Snippet, owner: DeclaredClass): StaticValue {
    return this.#answer(() => this.#expression(snippet, settingOf(owner))) ?? null;
  }

  /** The arguments of an attribute, as an array. */
  arguments(snippet: Snippet, owner: DeclaredClass): StaticValue | undefined {
    return this.#answer(() => {
      const { statement, evaluator } = this.#parse('f', snippet, settingOf(owner));
      if (statement?.kind !== 'expressionstatement' || statement.expression.kind !== 'call') return undefined;
      return evaluateArguments(statement.expression.arguments, statement, evaluator).arguments;
    });
  }

  constant(name: string): StaticValue | undefined {
    return this.#answer(() => this.#constant(name));
  }

  staticResult(className: string, method: string): StaticValue | undefined {
    const call = { arguments: new PhpArray(), source: { file: '', line: 1 } };
    const work = (): PhpValue | undefined => this.#callStatic(className, method, call, className);
    const result = this.#answer(work, true);
    return isStatic(result, 'unknown') ? { ...result, possible: this.#possibleItems(work) } : result;
  }

  parentInstantiation(instance: Instantiation): Instantiation | undefined {
    const owner = this.#classes.find(instance.class);
    const parent = owner?.outline.parent;
    if (!owner || !parent) return undefined;
    const method = owner.outline.methods.find(({ name }) => name === '__construct');
    if (!method) return { ...instance, class: parent };
    const result = this.#answer(() => {
      let made: Instance | undefined;
      this.#onParentConstructor = (call) => {
        made ??= new Instance(parent, { ...call, source: instance.source });
      };
      try {
        this.#method(method, owner, settingOf(owner), new PhpObject(instance.class))?.invoke(creationOf(instance));
      } finally {
        this.#onParentConstructor = undefined;
      }
      return made;
    });
    return typeof result === 'object' && result?.kind === 'new' ? result.instance : undefined;
  }

  /** Takes both ways of each condition that is not known. It gives nothing where an entry may have been missed. */
  #possibleItems(work: () => PhpValue | undefined): StaticItem[] | undefined {
    let isComplete = true;
    const watched = (result: PhpValue | undefined, call: Call): PhpValue | undefined => {
      // Code that is not followed may add to an array that it is handed.
      if (result === undefined && call.arguments.values().some((value) => value instanceof PhpArray))
        isComplete = false;
      return result;
    };
    const explored = this.#answer(work, true, {
      ...this.#host,
      callStatic: (name, method, call, called) => watched(this.#host.callStatic(name, method, call, called), call),
      callFunction: (name, call) => watched(this.#host.callFunction?.(name, call), call),
      lost: () => {
        isComplete = false;
      },
    });
    return isComplete && isStatic(explored, 'array') ? explored.items : undefined;
  }

  #answer(work: () => PhpValue | undefined, detailed = false, host = this.#host): StaticValue | undefined {
    const outer = this.#run;
    const run = new Run(host);
    this.#run = run;
    try {
      const value = work();
      return value === undefined ? undefined : toStaticValue(value, run, detailed);
    } catch (error) {
      if (error instanceof Unknown) return toStaticValue(error, new Run(this.#host), detailed);
      const reason = limitBehind(error);
      if (reason === undefined) throw error;
      return { kind: 'unknown', reason };
    } finally {
      this.#run = outer;
    }
  }

  #constant(name: string): PhpValue | undefined {
    if (this.#constants.has(name)) return this.#constants.get(name);
    this.#constants.set(name, new Unknown(`the constant ${name} depends on itself`));
    try {
      const builtin = builtinConstant(name);
      const [className = '', member] = name.split('::');
      const value = builtin ?? (member ? this.#classConstant(className, member) : this.#globalConstant(name));
      this.#constants.set(name, value);
      return value;
    } catch (error) {
      this.#constants.delete(name);
      throw error;
    }
  }

  #classConstant(className: string, name: string): PhpValue | undefined {
    if (name === 'class') return className;
    const found = findMember(this.#classes, className, ({ constants }) => constants.find((one) => one.name === name));
    if (!found) return undefined;
    const { member, owner, self } = found;
    const value = member.value && this.#expression(member.value, settingOf(owner, self));
    return member.isCase ? new EnumCase(`${owner.outline.name}::${name}`, value) : value;
  }

  #globalConstant(name: string): PhpValue | undefined {
    const { autoloader, files } = this.#classes;
    const eager = autoloader.eagerFiles().filter((path) => files.facts(path, mayDeclareConstants));
    for (const path of [...eager, ...this.#classes.opened()]) {
      const found = this.#classes.open(path)?.constants.find((constant) => constant.name === name);
      if (!found?.value) continue;
      files.contribute(path, 'classes');
      return this.#expression(found.value, { path, file: files.nameOf(path), names: found.names });
    }
    return undefined;
  }

  #callStatic(className: string, method: string, call: Call, called: string): PhpValue | undefined {
    const key = method.toLowerCase();
    const found = findMember(this.#classes, className, ({ methods }) =>
      methods.find(({ name, abstract }) => !abstract && name.toLowerCase() === key),
    );
    if (!found?.member.static) return undefined;
    return this.#method(found.member, found.owner, settingOf(found.owner, found.self, called))?.invoke(call);
  }

  #method(method: MethodOutline, owner: DeclaredClass, setting: Setting, self?: PhpObject): Closure | undefined {
    const { name, line, column } = method;
    const text = owner.codeOf(method).slice(name.length);
    if (!text) return undefined;
    const { statement, evaluator } = this.#parse('function f', { text, line, column: column + name.length }, setting);
    if (self) evaluator.frame.variables.set('this', { value: self });
    return statement?.kind === 'function' ? new Closure(statement, evaluator) : undefined;
  }

  #expression(snippet: Snippet, setting: Setting): PhpValue {
    const literal = plainLiteral(snippet.text);
    if (literal !== undefined) return literal;
    const { statement, evaluator } = this.#parse('return ', snippet, setting);
    const expression = statement?.kind === 'return' && statement.expr;
    return expression ? evaluator.frame.run.nested(() => evaluator.attempt(expression)) : null;
  }

  #parse(prefix: string, snippet: Snippet, setting: Setting): { statement?: Statement; evaluator: Evaluator } {
    const opening = `<?php ${prefix}`;
    const place: Place = { line: snippet.line, column: snippet.column - opening.length };
    const run = this.#run ?? new Run(this.#host);
    const evaluator = new Evaluator({ ...setting, run, start: { file: setting.file, ...place }, variables: new Map() });
    if (snippet.text.length > LIMITS.configFileBytes) throw new Unknown('the code is too large');
    run.spend(snippet.text.length >> 3);
    try {
      const program = this.#classes.files.parsed('php', `${opening}${snippet.text};`, parsePhp);
      return { statement: program.children[0], evaluator };
    } catch (error) {
      throw error instanceof PhpSyntaxError ? new Unknown('the code does not parse') : error;
    }
  }
}

/** Most files that Composer always loads hold only functions, and some are long. */
function mayDeclareConstants(text: string): boolean {
  return /\b(?:const|define)\b/i.test(text);
}

/** `self` differs from `owner` inside a trait. */
function settingOf(owner: DeclaredClass, { outline } = owner, called = outline.name): Setting {
  const { path, file } = owner;
  return { path, file, names: owner.outline.names, class: { self: outline.name, parent: outline.parent, called } };
}
