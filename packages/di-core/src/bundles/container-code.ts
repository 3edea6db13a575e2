import { isAbsolute, resolve } from 'node:path';
import { createPhpReader, isPhpReader } from '../classes/php/php-reader.ts';
import { CLASS_FUNCTIONS } from '../classes/php/running/class-functions.ts';
import type { NativeClass } from '../classes/php/running/native-class.ts';
import { phpClasses } from '../classes/php/running/php-classes.ts';
import { Program } from '../classes/php/running/program.ts';
import { REFLECTION_CONSTANTS } from '../classes/php/running/reflection.ts';
import type { Pass } from '../compiler/compilation.ts';
import { applyDecorators } from '../compiler/passes/wire/apply-decorators.ts';
import type { AddedPasses, Phase } from '../compiler/pipeline.ts';
import { addAlteration } from '../config/conditionally.ts';
import type { LoadContext } from '../config/context.ts';
import { PROBES } from '../config/php/probes.ts';
import type { Transcript } from '../config/php/transcript.ts';
import { callConfiguratorFunction, functionExists } from '../config/php/value-makers.ts';
import type { Alias, Definition } from '../model/definition.ts';
import { LIMITS } from '../model/limits.ts';
import type { Source } from '../model/origin.ts';
import type { Condition } from '../model/uncertainty.ts';
import type { Value } from '../model/value.ts';
import { Closure } from '../php/closure.ts';
import { limitBehind, Thrown } from '../php/frame.ts';
import { type Call, callWith, PhpArray, PhpObject, type PhpValue, Unknown } from '../php/values.ts';
import { applyAttributeRules } from './attribute-rules.ts';
import { BuilderObject } from './builder-object.ts';
import { classScans } from './class-scans.ts';
import { markConditionalLayers } from './conditional-layers.ts';
import { configClasses } from './config-tree/config-classes.ts';
import { containerClasses } from './container-classes.ts';
import { DATA_FUNCTIONS, yamlClasses } from './data-files.ts';
import { DefinitionObject } from './definition-object.ts';
import { extensionClasses } from './extension-classes.ts';
import { finderClasses } from './finder.ts';
import type { Extension, Following } from './following.ts';
import { installedVersions, phpVersionOf } from './installed-packages.ts';
import { ModelValues } from './model-values.ts';
import { treatmentOf } from './passes.ts';
import { addGap, keepOwnProblems } from './vendor-code.ts';

const PATH_PROBES = /^(?:file_exists|is_file|is_dir|realpath|glob)$/;

export type CodeContext = LoadContext & AddedPasses;

export interface CodeOptions {
  /** By a compiler pass's class, a pass of our own that runs in its place. */
  substitutes?: ReadonlyMap<string, Pass>;
  /** Further classes, or methods of them, that are written here rather than read. */
  natives?: (code: ContainerCode) => Record<string, NativeClass>;
}

/**
 * Follows PHP classes that build a container, such as bundles, extensions, service providers and compiler passes.
 * What they do goes into the context's builder, and the passes that they add into its `addedPasses`.
 */
export class ContainerCode implements Following {
  readonly program: Program;
  /** The app's `ContainerBuilder`, to hand to a method. */
  readonly container: BuilderObject;
  readonly extensions = new Map<string, Extension>();
  readonly attributeRules = new Map<string, PhpValue[]>();
  readonly transcripts: Transcript[] = [];
  context: LoadContext;
  isPartial = false;
  isResolved = false;
  readonly #app: CodeContext;
  readonly #options: CodeOptions;
  readonly #values: ModelValues;
  /** The class whose code is being followed. */
  #subject = '';
  /** The steps that earlier code has taken. */
  #spent = 0;

  constructor(context: CodeContext, options: CodeOptions = {}) {
    const { classes, files, builder } = context;
    this.context = context;
    this.#app = context;
    this.#options = options;
    const natives = new Map<string, NativeClass>();
    const reader = isPhpReader(classes.reader) ? classes.reader : createPhpReader(files, builder.report.bind(builder));
    this.program = new Program(classes, reader, {
      natives,
      constant: (name) => (name === 'PHP_VERSION_ID' ? phpVersionOf(context) : REFLECTION_CONSTANTS[name]),
      callFunction: (name, call) => this.#callFunction(name, call),
      lost: (cause, handed) => this.#lost(cause, handed),
    });
    this.#values = new ModelValues(this);
    this.container = new BuilderObject(context, this);
    const tables: Record<string, NativeClass>[] = [
      phpClasses(() => this.program),
      configClasses(() => this.program),
      containerClasses(this),
      extensionClasses(this),
      finderClasses(this),
      yamlClasses(this),
      classScans(this),
      { 'Composer\\InstalledVersions': installedVersions(files) },
      options.natives?.(this) ?? {},
    ];
    for (const table of tables) for (const [name, native] of Object.entries(table)) natives.set(name, native);
  }

  /** Adds the passes that a container needs once any such code has written to it. Call it before the passes run. */
  finish(): void {
    const { builder } = this.#app;
    for (const name of this.attributeRules.keys()) builder.followedAttributes.add(name);
    this.#app.addedPasses = [
      { phase: 'beforeOptimization', priority: 100, passes: [() => this.follow('', () => applyAttributeRules(this))] },
      { after: applyDecorators, passes: [markConditionalLayers, () => this.#markResolved()] },
      ...(this.#app.addedPasses ?? []),
      { phase: 'afterRemoving', priority: Number.MIN_SAFE_INTEGER, passes: [keepOwnProblems], onlyReports: true },
    ];
  }

  /** An instance of a class; `undefined` where the class is not found. */
  instantiate(className: string, ...values: PhpValue[]): PhpObject | undefined {
    const source = this.context.classes.find(className)?.source;
    const made =
      source && this.attempt(className, () => this.program.instantiate(className, callWith(source, ...values)));
    return made instanceof PhpObject ? made : undefined;
  }

  /** Follows one method of an object to its end, as in `call(provider, 'register', code.container)`. */
  call(object: PhpObject, method: string, ...values: PhpValue[]): PhpValue {
    return this.follow(object.className, () => this.send(object, method, ...values));
  }

  /** Calls a method inside work that is being followed. One that is not found is a gap. */
  send(object: PhpObject, method: string, ...values: PhpValue[]): PhpValue {
    const source = this.context.classes.find(object.className)?.source ?? this.program.source;
    const result = object.call(method.toLowerCase(), callWith(source, ...values));
    if (result !== undefined) return result;
    const cause = new Unknown(`${method}() is not found`);
    this.lose(cause, source);
    return cause;
  }

  /** Runs work that writes to a container, and leaves that container as the model wants it. */
  follow(subject: string, work: () => unknown, context: LoadContext = this.#app): PhpValue {
    this.context = context;
    const result = this.attempt(subject, work);
    this.attempt(subject, () => {
      for (const transcript of this.transcripts.splice(0)) transcript.finish();
    });
    this.#values.settle();
    this.context = this.#app;
    return result;
  }

  /** The same, for code that runs only if a condition holds, where there is one. */
  followUnder(condition: Condition | undefined, subject: string, work: () => unknown): void {
    this.follow(subject, () => {
      if (condition) this.program.run.suppositions.open(condition);
      work();
    });
  }

  /** Runs code with a budget of steps of its own. Where it cannot go on, what it has done so far counts. */
  attempt(subject: string, work: () => unknown): PhpValue {
    const { run } = this.program;
    const [outer, { depth }] = [this.#subject, run.suppositions];
    this.#subject = subject;
    this.#spent += run.steps;
    run.restart(Math.min(LIMITS.bundleSteps, LIMITS.totalBundleSteps - this.#spent));
    try {
      return (work() as PhpValue | undefined) ?? null;
    } catch (error) {
      const cause = causeOf(error);
      this.lose(cause, this.program.source);
      return cause;
    } finally {
      run.suppositions.closeAbove(depth);
      this.#subject = outer;
    }
  }

  addPass(pass: PhpValue, phase: Phase, priority: number): void {
    if (!(pass instanceof PhpObject)) throw new Unknown('the compiler pass is not known');
    const { run, source } = this.program;
    const { condition } = run.suppositions;
    const subject = pass instanceof Closure ? this.#subject : pass.className;
    const method = pass instanceof Closure ? '__invoke' : 'process';
    const follow = (): void => this.followUnder(condition, subject, () => this.send(pass, method, this.container));
    const substitute = this.#options.substitutes?.get(subject);
    const treatment = substitute ? 'follow' : treatmentOf(this.program, subject, phase);
    if (treatment === 'gap') addGap(this.#app.builder, { kind: 'not-followed', subject, source });
    if (treatment !== 'follow') return;
    this.#app.addedPasses = [...(this.#app.addedPasses ?? []), { phase, priority, passes: [substitute ?? follow] }];
  }

  markAltered(target: Definition | Alias, source: Source): void {
    addAlteration(target, { source, by: this.#subject || undefined });
  }

  lose(_cause: Unknown, source: Source): void {
    addGap(this.#app.builder, {
      kind: 'not-followed',
      subject: this.#subject,
      source: source.file ? source : undefined,
    });
  }

  toModel(value: PhpValue, source: Source): Value {
    return this.#values.toModel(value, source);
  }

  fromModel(value: Value, onChange?: (value: Value) => void): PhpValue {
    return this.#values.fromModel(value, onChange);
  }

  objectOf(definition: Definition): PhpObject {
    return this.#values.objectOf(definition);
  }

  inlineIdOf(definition: Definition): string {
    return this.#values.inlineIdOf(definition);
  }

  #markResolved(): void {
    this.isResolved = true;
    this.#values.forgetObjects();
  }

  #lost(cause: Unknown, handed: readonly PhpObject[]): void {
    const source = cause.source ?? this.program.source;
    const definitions = handed.filter((object) => object instanceof DefinitionObject);
    for (const { definition } of definitions) this.markAltered(definition, source);
    if (handed.length === 0 || definitions.length < handed.length) this.lose(cause, source);
  }

  #callFunction(name: string, call: Call): PhpValue | undefined {
    const made = callConfiguratorFunction(name, call, this.transcripts.at(-1));
    if (made !== undefined) return made;
    if (CLASS_FUNCTIONS.has(name)) return CLASS_FUNCTIONS.get(name)?.(this.program, call);
    if (DATA_FUNCTIONS.has(name)) return DATA_FUNCTIONS.get(name)?.(this, call);
    const [first] = call.arguments.values();
    if (name === 'function_exists' && typeof first === 'string') return functionExists(first, this.context.settings);
    // A relative path is taken from the project's folder, where its commands are run.
    const isRelative = PATH_PROBES.test(name) && typeof first === 'string' && !isAbsolute(first);
    const given = isRelative ? PhpArray.list([resolve(this.context.files.root, first)]) : call.arguments;
    return PROBES.get(name)?.(this.context, { ...call, arguments: given });
  }
}

function causeOf(error: unknown): Unknown {
  if (error instanceof Unknown) return error.consequence();
  if (error instanceof Thrown) return new Unknown('it ends in an exception', error.source);
  const limit = limitBehind(error);
  if (limit === undefined) throw error;
  return new Unknown(limit);
}
