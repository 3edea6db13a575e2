import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { argumentName } from '../classes/type-names.ts';
import type { Compilation } from '../compiler/compilation.ts';
import type { PassGroup, Phase } from '../compiler/pipeline.ts';
import { TaggedServices } from '../compiler/tagged-services.ts';
import type { Builder } from '../model/builder.ts';
import type { Definition as Model } from '../model/definition.ts';
import { INVALID_BEHAVIORS, type InvalidBehavior, type ThrowingBehavior } from '../model/invalid-behavior.ts';
import { didYouMean } from '../model/suggest.ts';
import { isKind } from '../model/value.ts';
import type { Container } from '../runtime/container.ts';
import { ContainerException, ServiceNotFoundException, sentences } from '../runtime/exceptions.ts';
import { createLiveContainer } from '../runtime/live/create-container.ts';
import { createPlan } from '../runtime/plan/create-plan.ts';
import type { Plan } from '../runtime/plan/plan.ts';
import type { ClassOf, Untyped } from '../runtime/provider.ts';
import { type ContainerOptions, Runtime } from '../runtime/runtime.ts';
import type { Token } from '../runtime/token.ts';
import { Alias } from './alias.ts';
import type { TaggedIteratorArgument } from './arguments.ts';
import { callSite, here } from './call-site.ts';
import { idOf, nameOf, type ServiceId } from './class-names.ts';
import { CodeCompilation } from './code-compilation.ts';
import { throwOnErrors } from './compilation-exception.ts';
import { ChildDefinition, Definition } from './definition.ts';
import { type ExtensionOf, loadExtensions } from './extension.ts';
import { fromItems } from './from-value.ts';
import { inspect, inspectedBuilders } from './inspection.ts';
import { type ImportModule, type Linked, linkAsync, linkSync } from './link.ts';
import { modelOf, wrapperOf } from './model-key.ts';
import { ParameterBag } from './parameter-bag.ts';
import { PassConfig } from './pass-config.ts';
import type { Reference } from './reference.ts';
import { allowDecoration } from './set-services.ts';
import { toValue } from './to-value.ts';

type Id = ServiceId | Reference | Alias;

export interface BuilderOptions extends ContainerOptions {
  /** Chooses among `when@…` sections and `@When` classes. Default: `APP_ENV`, or 'dev'. */
  environment?: string;
  /** What the module in './src/mailer.ts#Mailer' counts from. Default: the nearest folder with a package.json. */
  projectDir?: string | URL;
  /** How `compileAsync` imports a module. A test runner that compiles TypeScript needs `(url) => import(url)`. */
  importModule?: ImportModule;
}

export interface CompilerPassInterface {
  process(builder: ContainerBuilder): void;
}

export type ExtensionInterface = ExtensionOf<ContainerBuilder>;

/** Collects definitions from code and config files, and compiles them into a container. */
export class ContainerBuilder {
  static readonly RUNTIME_EXCEPTION_ON_INVALID_REFERENCE = INVALID_BEHAVIORS.RUNTIME_EXCEPTION_ON_INVALID_REFERENCE;
  static readonly EXCEPTION_ON_INVALID_REFERENCE = INVALID_BEHAVIORS.EXCEPTION_ON_INVALID_REFERENCE;
  static readonly NULL_ON_INVALID_REFERENCE = INVALID_BEHAVIORS.NULL_ON_INVALID_REFERENCE;
  static readonly IGNORE_ON_INVALID_REFERENCE = INVALID_BEHAVIORS.IGNORE_ON_INVALID_REFERENCE;
  static readonly IGNORE_ON_UNINITIALIZED_REFERENCE = INVALID_BEHAVIORS.IGNORE_ON_UNINITIALIZED_REFERENCE;

  readonly #options: BuilderOptions;
  readonly #compilation: CodeCompilation;
  readonly #parameters = new ParameterBag((access) => this.model(access));
  readonly #passes: PassGroup[] = [];
  readonly #extensions = new Map<string, ExtensionInterface>();
  /** The services that were set or fetched before the container was compiled. */
  readonly #built = new Map<string, unknown>();
  #plan: Plan | undefined;
  #container: Container | undefined;

  constructor(options: BuilderOptions = {}) {
    const { environment = process.env.APP_ENV || 'dev', projectDir } = options;
    const compilation = new CodeCompilation(environment, projectDir && resolve(pathOf(projectDir)), callSite());
    this.#compilation = compilation;
    this.#options = options;
    inspectedBuilders()?.push({
      builder: this,
      inspect: (request) => inspect(compilation, this.#compilePlan(), request),
    });
    if (inspectedBuilders()) compilation.open(resolve('di.config.ts'));
  }

  /** Reads a YAML, XML, JSON or INI file and what it imports. Its problems are thrown by `compile()`. */
  load(file: string | URL, format?: string): this {
    this.model('write');
    this.#compilation.load(pathOf(file), format);
    return this;
  }

  /** Hands over classes, so that compiling need not import them. Config names each by its export, or by its key here. */
  addClasses(classes: Readonly<Record<string, ClassOf>>): this {
    for (const [key, type] of Object.entries(classes)) this.#compilation.reader.add(key, nameOf(type));
    return this;
  }

  /** With a class as the id, that is the class too. */
  register(id: ServiceId, type?: ClassOf | string | null): Definition {
    // A class that is undefined is most often a circular import, and must not pass for "no class".
    // biome-ignore lint/complexity/noArguments: only `arguments` tells `undefined` from nothing
    if (arguments.length > 1 && type === undefined) idOf(type as never);
    return this.setDefinition(id, new Definition(type));
  }

  autowire(id: ServiceId, type?: ClassOf | string | null): Definition {
    return this.register(id, type ?? null).setAutowired(true);
  }

  registerChild(id: ServiceId, parent: ServiceId): ChildDefinition {
    return this.setDefinition(id, new ChildDefinition(parent));
  }

  setDefinition<D extends Definition>(id: ServiceId, definition: D): D {
    if (!(definition instanceof Definition))
      throw new TypeError('setDefinition() takes a Definition. For a class, use register().');
    if (typeof id === 'function' && definition.getClass() === null) definition.setClass(id);
    this.model('write').setDefinition(this.nameOf(id), modelOf(definition));
    return definition;
  }

  addDefinitions(definitions: Record<string, Definition>): void {
    for (const [id, definition] of Object.entries(definitions)) this.setDefinition(id, definition);
  }

  setDefinitions(definitions: Record<string, Definition>): void {
    this.model('write').definitions.clear();
    this.addDefinitions(definitions);
  }

  hasDefinition(id: Id): boolean {
    return this.model().definitions.has(this.nameOf(id));
  }

  getDefinition(id: Id): Definition {
    const name = this.nameOf(id);
    const { definitions, aliases } = this.model();
    const model = definitions.get(name);
    if (model) return wrap(model);
    const hint = aliases.has(name) ? 'It is an alias: use findDefinition().' : didYouMean(name, definitions.keys());
    throw new ServiceNotFoundException(name, sentences(`There is no definition "${name}".`, hint));
  }

  /** Like `getDefinition`, and follows aliases. */
  findDefinition(id: Id): Definition {
    const end = this.model().resolveAlias(this.nameOf(id));
    if (end === undefined) throw new ContainerException(`The aliases from "${this.nameOf(id)}" run in a circle.`);
    return this.getDefinition(end);
  }

  getDefinitions(): Record<string, Definition> {
    return Object.fromEntries([...this.model().definitions].map(([id, model]) => [id, wrap(model)]));
  }

  removeDefinition(id: Id): void {
    this.model('write').definitions.delete(this.nameOf(id));
  }

  setAlias(id: ServiceId, target: Id): Alias {
    const alias = target instanceof Alias ? target : new Alias(this.nameOf(target));
    if (this.nameOf(id) === String(alias)) throw new ContainerException(`The alias "${alias}" cannot point to itself.`);
    this.model('write').setAlias(this.nameOf(id), modelOf(alias));
    return alias;
  }

  addAliases(aliases: Record<string, Id>): void {
    for (const [id, target] of Object.entries(aliases)) this.setAlias(id, target);
  }

  setAliases(aliases: Record<string, Id>): void {
    this.model('write').aliases.clear();
    this.addAliases(aliases);
  }

  hasAlias(id: Id): boolean {
    return this.model().aliases.has(this.nameOf(id));
  }

  getAlias(id: Id): Alias {
    const name = this.nameOf(id);
    const { aliases } = this.model();
    const model = aliases.get(name);
    if (model) return wrapperOf(model, () => new Alias(model.target));
    throw new ServiceNotFoundException(
      name,
      sentences(`There is no alias "${name}".`, didYouMean(name, aliases.keys())),
    );
  }

  getAliases(): Record<string, Alias> {
    return Object.fromEntries([...this.model().aliases.keys()].map((id) => [id, this.getAlias(id)]));
  }

  removeAlias(id: Id): void {
    this.model('write').aliases.delete(this.nameOf(id));
  }

  /** Autowires the service into parameters of this type and name. */
  registerAliasForArgument(id: ServiceId, type: ServiceId, name: string = idOf(id)): Alias {
    return this.setAlias(`${this.nameOf(type)} $${argumentName(name)}`, id);
  }

  /** What is set on the result is added to every autoconfigured service of the type. */
  registerForAutoconfiguration(type: ServiceId): Definition {
    const { autoconfiguration } = this.model('write');
    const template = new Definition();
    const name = this.nameOf(type);
    autoconfiguration.set(name, [...(autoconfiguration.get(name) ?? []), modelOf(template)]);
    return template;
  }

  /** For each id, the attributes of each of its tags of this name. */
  findTaggedServiceIds(tag: string, throwOnAbstract = false): Record<string, Record<string, Untyped>[]> {
    const tagged = [...this.model().definitions].filter(([, { tags }]) => tags.some(({ name }) => name === tag));
    const [abstract] = tagged.find(([, model]) => throwOnAbstract && model.abstract?.value) ?? [];
    if (abstract !== undefined)
      throw new ContainerException(`"${abstract}" has the tag "${tag}", so it must not be abstract.`);
    return Object.fromEntries(tagged.map(([id, model]) => [id, wrap(model).getTag(tag)]));
  }

  /** References in the order of a tagged iterator: an array, or an object where the argument asks for keys. */
  findAndSortTaggedServices(tag: string | TaggedIteratorArgument): Untyped {
    const value = toValue(tag);
    const query = (isKind(value, 'iterator') && value.tagged) || { tag: String(tag) };
    return fromItems(new TaggedServices(this.#compilation).itemsFor(query, { keyed: false }));
  }

  findTags(): string[] {
    return [...new Set([...this.model().definitions.values()].flatMap(({ tags }) => tags.map(({ name }) => name)))];
  }

  setParameter(name: string, value: unknown): void {
    this.#parameters.set(name, value);
  }

  getParameter<T = Untyped>(name: string): T {
    return this.#container ? this.#container.getParameter(name) : this.#parameters.get(name);
  }

  hasParameter(name: string): boolean {
    return this.#container?.hasParameter(name) ?? this.#parameters.has(name);
  }

  /** In the message, '%s' stands for the name. */
  deprecateParameter(name: string, packageName: string, version: string, message?: string): void {
    this.#parameters.deprecate(name, packageName, version, message);
  }

  getParameterBag(): ParameterBag {
    return this.#parameters;
  }

  /** Within a phase a higher priority runs earlier, and at the same priority the built-in passes come first. */
  addCompilerPass(
    pass: CompilerPassInterface | CompilerPassInterface['process'],
    phase: Phase = PassConfig.TYPE_BEFORE_OPTIMIZATION,
    priority = 0,
  ): this {
    this.model('write');
    if (!Object.values(PassConfig).includes(phase))
      throw new TypeError(`"${phase}" is not one of PassConfig's phases.`);
    this.#passes.push({
      phase,
      priority,
      passes: [() => (typeof pass === 'function' ? pass(this) : pass.process(this))],
    });
    return this;
  }

  registerExtension(extension: ExtensionInterface): this {
    const alias = extension.alias ?? extension.getAlias?.();
    if (!alias) throw new TypeError('An extension needs an "alias" or a getAlias() method.');
    this.#extensions.set(alias, extension);
    return extension.process ? this.addCompilerPass(() => extension.process?.(this), undefined, -1000) : this;
  }

  hasExtension(alias: string): boolean {
    return this.#extensions.has(alias);
  }

  getExtension(alias: string): ExtensionInterface {
    const extension = this.#extensions.get(alias);
    if (!extension) throw new ContainerException(`There is no extension "${alias}".`);
    return extension;
  }

  getExtensions(): Record<string, ExtensionInterface> {
    return Object.fromEntries(this.#extensions);
  }

  loadFromExtension(alias: string, config: object = {}): this {
    this.model('write').extensionConfig.set(alias, [...this.getExtensionConfig(alias), config]);
    return this;
  }

  prependExtensionConfig(alias: string, config: object): void {
    this.model('write').extensionConfig.set(alias, [config, ...this.getExtensionConfig(alias)]);
  }

  getExtensionConfig(alias: string): Untyped[] {
    return [...(this.model().extensionConfig.get(alias) ?? [])];
  }

  /** Throws one `CompilationException` that lists every problem. Afterwards the builder cannot be changed. */
  compile(): Container {
    return this.#container ?? this.#finish(linkSync(this.#compilation, this.#compilePlan()));
  }

  /** Like `compile`, and can import the TypeScript modules that config names. */
  async compileAsync(): Promise<Container> {
    const linked = await linkAsync(this.#compilation, this.#compilePlan(), this.#options.importModule);
    return this.#container ?? this.#finish(linked);
  }

  /** Like `compileAsync`, but each call gives a new container with services of its own, as each test wants. */
  async createContainer(options: ContainerOptions = {}): Promise<Container> {
    const plan = this.#compilePlan();
    const linked = await linkAsync(this.#compilation, plan, this.#options.importModule);
    return this.#instantiate(this.#compilation, plan, linked, new Runtime({ ...this.#options, ...options }));
  }

  isCompiled(): boolean {
    return this.#plan !== undefined;
  }

  /** As in Symfony, this works before `compile()` too: on private services as well, and without your own passes. */
  get<T>(id: ClassOf<T> | Token<T>, onInvalid?: ThrowingBehavior): T;
  get<T = Untyped>(id: string | symbol, onInvalid?: ThrowingBehavior): T;
  get<T = Untyped>(id: string | symbol | ClassOf<T>, onInvalid: InvalidBehavior): T | null;
  get(id: ServiceId, onInvalid: InvalidBehavior = 1): unknown {
    if (this.isCompiled()) return this.compile().get(id, onInvalid);
    if (this.#built.has(this.nameOf(id))) return this.#built.get(this.nameOf(id));
    const copy = this.#compilation.compileCopy(({ definitions, aliases }) => {
      const entry = definitions.get(this.nameOf(id)) ?? aliases.get(this.nameOf(id));
      if (entry) entry.public = { value: true, origin: here() };
    });
    const plan = createPlan(copy);
    const runtime = new Runtime(this.#options);
    const service = this.#instantiate(copy, plan, linkSync(this.#compilation, plan), runtime).get(
      this.nameOf(id),
      onInvalid,
    );
    for (const slot of runtime.slots) if (slot.state === 'built') this.#built.set(slot.id, slot.instance);
    return service;
  }

  has(id: ServiceId): boolean {
    if (this.#container) return this.#container.has(id);
    return id === 'service_container' || this.model().has(this.nameOf(id));
  }

  /** Registers an object that exists already, as a public service. It keeps the tags and decorators of its id. */
  set(id: ServiceId, service: unknown): void {
    if (this.isCompiled()) {
      this.compile().set(id, service);
      return;
    }
    const earlier = this.model().definitions.get(this.nameOf(id));
    if (!earlier?.synthetic?.value) modelOf(this.register(id).setSynthetic(true)).tags = earlier?.tags ?? [];
    this.#built.set(this.nameOf(id), service);
  }

  initialized(id: ServiceId): boolean {
    return this.#container?.initialized(id) ?? this.#built.has(this.nameOf(id));
  }

  getServiceIds(): string[] {
    return this.#container?.getServiceIds() ?? ['service_container', ...this.model().ids()];
  }

  protected model(access: 'read' | 'write' = 'read'): Builder {
    if (access === 'write' && this.isCompiled())
      throw new ContainerException('A compiled container cannot be changed.');
    return this.#compilation.builder;
  }

  /** The model's id for a class, a symbol or an import path, which may be spelled in several ways. */
  protected nameOf(id: Id): string {
    const name = idOf(id);
    return this.#compilation.builder.has(name) ? name : this.#compilation.reader.canonicalName(name);
  }

  #compilePlan(): Plan {
    if (this.#plan) return this.#plan;
    loadExtensions(this.model(), this.#extensions, this, (config) => this.#parameters.resolveValue(config));
    const forSetServices = this.#built.size > 0 ? [allowDecoration(() => this.#builtById())] : [];
    this.#plan = this.#compilation.compile([...this.#passes, ...forSetServices]);
    return this.#plan;
  }

  #finish(linked: Linked): Container {
    this.#container = this.#instantiate(this.#compilation, this.#compilePlan(), linked, new Runtime(this.#options));
    return this.#container;
  }

  #instantiate({ builder }: Compilation, plan: Plan, { exports, problems }: Linked, runtime: Runtime): Container {
    throwOnErrors([...builder.diagnostics, ...problems]);
    return createLiveContainer(plan, runtime, exports, this.#builtById());
  }

  /** A class may have gained its module since its service was set. */
  #builtById(): Map<string, unknown> {
    return new Map([...this.#built].map(([id, service]) => [this.nameOf(id), service]));
  }
}

function pathOf(file: string | URL): string {
  return file instanceof URL || file.startsWith('file:') ? fileURLToPath(file) : file;
}

function wrap(model: Model): Definition {
  return wrapperOf(model, () => (model.parent ? new ChildDefinition(model.parent.value) : new Definition()));
}
