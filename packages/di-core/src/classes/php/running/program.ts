import { dirname, resolve } from 'node:path';
import type { Source } from '../../../model/origin.ts';
import { abandonCall } from '../../../php/abandon.ts';
import { callFunction } from '../../../php/calls.ts';
import { Closure } from '../../../php/closure.ts';
import { Evaluator } from '../../../php/evaluator.ts';
import { type Frame, type Host, Run } from '../../../php/frame.ts';
import { createScope } from '../../../php/names.ts';
import {
  type Call,
  callWith,
  Instance,
  known,
  PhpArray,
  PhpObject,
  type PhpValue,
  type Slot,
  Unknown,
} from '../../../php/values.ts';
import type { ClassIndex } from '../../class-index.ts';
import { type DeclaredClass, unabridged } from '../class-files.ts';
import { isDeclared } from '../existence.ts';
import type { PropertyOutline } from '../outline.ts';
import type { PhpReader } from '../php-reader.ts';
import { fromStaticValue } from '../static-values.ts';
import { type FoundMethod, Lineages, type WrittenMethod } from './lineage.ts';
import type { NativeClasses, Receiver } from './native-class.ts';
import { ParsedCode } from './parsed-code.ts';

/** All that a program can reach besides the project's classes. */
export interface Surroundings extends Required<Pick<Host, 'constant' | 'callFunction' | 'lost'>> {
  natives: NativeClasses;
}

/** An instance of a class that is read from PHP. */
export class ClassObject extends PhpObject {
  readonly #program: Program;

  constructor(className: string, program: Program) {
    super(className);
    this.#program = program;
    this.born = program.run.suppositions.clock;
    this.hasAllProperties = program.lineages.isWhole(className) && !program.lineages.method(className, '__get');
  }

  override call(method: string, call: Call): PhpValue | undefined {
    return this.#program.callMethod(this, method, call);
  }

  override entries(): Iterable<readonly [PhpValue, PhpValue]> | undefined {
    const iterator = this.call('getiterator', callWith(this.#program.source));
    return iterator instanceof PhpObject && iterator !== this ? iterator.entries() : undefined;
  }

  override clone(): PhpValue {
    const copy = new ClassObject(this.className, this.#program);
    for (const [name, slot] of this.properties) {
      slot.exclusive = false;
      if (slot.value !== undefined) copy.setProperty(name, slot.value);
    }
    copy.call('__clone', callWith(this.#program.source));
    return copy;
  }
}

/** Runs the methods of a project's classes in the evaluator. Only a method that is entered is parsed. */
export class Program implements Host {
  readonly run: Run = new Run(this);
  readonly classes: ClassIndex;
  readonly lineages: Lineages;
  readonly #reader: PhpReader;
  readonly #around: Surroundings;
  readonly #parsed: ParsedCode;
  readonly #constants = new Map<string, PhpValue | undefined>();
  readonly #statics = new Map<PropertyOutline, Slot>();

  constructor(classes: ClassIndex, reader: PhpReader, around: Surroundings) {
    this.classes = classes;
    this.lineages = new Lineages(reader.classFiles, around.natives);
    this.#reader = reader;
    this.#around = around;
    this.#parsed = new ParsedCode(reader.classFiles.files, (cause) => this.lost(cause, []));
  }

  get root(): string {
    return this.#reader.classFiles.files.root;
  }

  /** The statement that is being evaluated. */
  get source(): Source {
    return this.run.source ?? { file: '', line: 1 };
  }

  declares(className: string): PhpValue {
    return isDeclared(this.#reader.classFiles, className);
  }

  /** An object whose properties have their defaults, and whose constructor has not run. */
  allocate(className: string): ClassObject {
    const object = new ClassObject(className, this);
    for (const { declared, native } of this.lineages.partsOf(className).toReversed()) {
      if (!declared) for (const name of native?.fallback?.properties ?? []) object.setProperty(name, null);
      for (const property of declared ? unabridged(declared).properties : []) {
        const value = property.static || !declared ? undefined : this.#defaultOf(property, declared);
        if (value !== undefined) object.setProperty(property.name, value);
      }
    }
    return object;
  }

  instantiate(className: string, call: Call): PhpValue {
    const create = this.#around.natives.get(className)?.create;
    const made = create && this.#natively(call, () => create(call));
    if (made !== undefined) return made;
    const declared = this.#reader.classFiles.find(className);
    if (!declared?.path) {
      abandonCall(new Unknown(`the class ${className} is not found`), call, this.run);
      return new Instance(className, call);
    }
    const object = this.allocate(declared.outline.name);
    object.call('__construct', call);
    return object;
  }

  /** `method` is in lower case. */
  callMethod(self: PhpObject, method: string, call: Call): PhpValue | undefined {
    const found = this.#privateMethod(self, method, call) ?? this.lineages.method(self.className, method);
    return found && this.#enter(found, { self, called: self.className }, call);
  }

  callStatic(className: string, method: string, call: Call, called: string): PhpValue | undefined {
    const found = this.lineages.method(className, method.toLowerCase());
    if (!found) return this.#callOnEnum(className, method.toLowerCase(), call);
    const self = 'outline' in found && found.outline.static ? undefined : call.self;
    return this.#enter(found, { self, called: self?.className ?? called }, call);
  }

  /** Calls any of PHP's callables. */
  invoke(callee: PhpValue, ...values: PhpValue[]): PhpValue {
    return callFunction(callee, callWith(this.source, ...values), this.#evaluatorIn('', new Map()));
  }

  constant(name: string): PhpValue | undefined {
    if (!this.#constants.has(name)) this.#constants.set(name, this.#around.constant(name) ?? this.#readConstant(name));
    return this.#constants.get(name);
  }

  callFunction(name: string, call: Call): PhpValue | undefined {
    return this.#around.callFunction(name, call);
  }

  staticProperty(className: string, name: string): Slot | undefined {
    for (const { declared } of this.lineages.partsOf(className)) {
      const property = declared && unabridged(declared).properties.find((one) => one.static && one.name === name);
      if (!declared || !property) continue;
      if (!this.#statics.has(property)) this.#statics.set(property, { value: this.#defaultOf(property, declared) });
      return this.#statics.get(property);
    }
    return undefined;
  }

  isInstance({ className }: PhpObject, type: string): PhpValue {
    return this.isSubtype(className, type);
  }

  isSubtype(className: string, type: string): boolean | Unknown {
    const answer = className === type ? 'yes' : this.classes.isSubtype(className, type);
    if (answer !== 'unknown') return answer === 'yes';
    if (this.lineages.partsOf(className).some(({ name }) => name === type)) return true;
    const isKnown = this.lineages.isWhole(className) || this.#around.natives.has(className);
    return isKnown ? false : new Unknown(`whether ${className} is a ${type} is not known`);
  }

  include(written: string, _once: boolean, from?: Frame): PhpValue | undefined {
    const path = resolve(dirname(from?.path ?? ''), written);
    if (/[\\/]autoload\w*\.php$/.test(path)) return true;
    const parsed = this.#parsed.file(path);
    if (!parsed) return undefined;
    const evaluator = this.#evaluatorIn(path, from?.variables ?? new Map()).fork({ code: parsed.code });
    return new Closure({ arguments: [], body: parsed.program }, evaluator).invoke(callWith(this.source));
  }

  /** What a skipped statement would have changed has become unknown, which is all that matters here. */
  skipped(): void {}

  lost(cause: Unknown, handed: readonly PhpObject[]): void {
    this.#around.lost(cause, handed);
  }

  /** A method as a closure, with the object that it runs on. */
  #closureOf({ outline, owner, self: user }: WrittenMethod, { self, called }: Receiver): Closure {
    const { parts, code, start } = this.#parsed.method(outline, owner);
    const evaluator = new Evaluator({
      run: this.run,
      path: owner.path,
      start,
      names: owner.outline.names,
      variables: new Map(self && [['this', { value: self }]]),
      class: { self: user.outline.name, parent: user.outline.parent, called },
      code,
    });
    return new Closure(parts, evaluator);
  }

  #enter(found: FoundMethod, receiver: Receiver, call: Call): PhpValue {
    if ('native' in found) return this.#natively(call, () => found.native(receiver, call)) ?? null;
    return this.#closureOf(found, receiver).invoke(call);
  }

  /** Unlike PHP that is read, a stand-in stops as a whole at the first thing that it does not know. */
  #natively<T>(call: Call, work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (error instanceof Unknown) abandonCall(error, call, this.run);
      throw error;
    }
  }

  /** The static methods that PHP gives every enum. */
  #callOnEnum(className: string, method: string, call: Call): PhpValue | undefined {
    const declared = this.#reader.classFiles.find(className);
    if (declared?.outline.kind !== 'enum') return undefined;
    const names = unabridged(declared).constants.filter(({ isCase }) => isCase);
    const cases = names.map(({ name }) => this.constant(`${className}::${name}`) ?? null);
    if (method === 'cases') return PhpArray.list(cases);
    const wanted = known(call.arguments.get(0) ?? null);
    const found = cases.find((one) => one instanceof PhpObject && one.property('value') === wanted);
    return method === 'tryfrom' ? (found ?? null) : method === 'from' ? found : undefined;
  }

  /** A class calls its own private method, whatever a child declares under that name. */
  #privateMethod({ className }: PhpObject, method: string, { scope }: Call): FoundMethod | undefined {
    const found = scope && scope !== className ? this.lineages.method(scope, method) : undefined;
    const isPrivate = found && 'outline' in found && found.outline.visibility === 'private';
    return isPrivate && this.lineages.partsOf(className).some(({ name }) => name === scope) ? found : undefined;
  }

  #readConstant(name: string): PhpValue | undefined {
    const value = this.#reader.constant(name);
    if (value !== undefined) return fromStaticValue(value);
    const [className = '', member = ''] = name.split('::');
    return this.#around.natives.get(className)?.fallback?.constants?.[member];
  }

  #defaultOf({ default: snippet, type }: PropertyOutline, owner: DeclaredClass): PhpValue | undefined {
    if (snippet) return fromStaticValue(this.#reader.code.expression(snippet, owner));
    return type ? undefined : null;
  }

  #evaluatorIn(path: string, variables: Map<string, Slot>): Evaluator {
    const start = { file: path && this.#reader.classFiles.files.nameOf(path), line: 1, column: 1 };
    return new Evaluator({ run: this.run, path, start, names: createScope(), variables });
  }
}
