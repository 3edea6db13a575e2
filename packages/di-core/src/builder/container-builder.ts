import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Compilation } from '../compiler/compilation.ts';
import { type PassGroup, type Phase, runPasses } from '../compiler/pipeline.ts';
import type { Container } from '../runtime/container.ts';
import { ContainerException } from '../runtime/exceptions.ts';
import type { InvalidBehavior, ThrowingBehavior } from '../runtime/invalid-behavior.ts';
import { createLiveContainer } from '../runtime/live/create-container.ts';
import { createPlan } from '../runtime/plan/create-plan.ts';
import type { Plan } from '../runtime/plan/plan.ts';
import type { ClassOf, Untyped } from '../runtime/provider.ts';
import { type ContainerOptions, Runtime } from '../runtime/runtime.ts';
import { callSite } from './call-site.ts';
import { nameOfClass, type ServiceId } from './class-names.ts';
import { throwOnErrors } from './compilation-exception.ts';
import { here } from './definition-flags.ts';
import { Definitions } from './definitions.ts';
import { type ExtensionOf, loadExtensions } from './extension.ts';
import { inspect, inspectedBuilders } from './inspection.ts';
import { type ImportModule, type Linked, linkAsync, linkSync } from './link.ts';
import { ParameterBag } from './parameter-bag.ts';
import { PassConfig } from './pass-config.ts';
import { Workspace } from './workspace.ts';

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
export class ContainerBuilder extends Definitions {
  readonly #options: BuilderOptions;
  readonly #workspace: Workspace;
  readonly #parameters = new ParameterBag((access) => this.model(access));
  readonly #passes: PassGroup[] = [];
  readonly #extensions = new Map<string, ExtensionInterface>();
  /** The services that were set or fetched before the container was compiled. */
  readonly #built = new Map<string, unknown>();
  #plan: Plan | undefined;
  #container: Container | undefined;

  constructor(options: BuilderOptions = {}) {
    const { environment = process.env.APP_ENV || 'dev', projectDir } = options;
    const workspace = new Workspace(environment, projectDir && resolve(pathOf(projectDir)), callSite());
    super(workspace);
    this.#workspace = workspace;
    this.#options = options;
    inspectedBuilders()?.push({
      builder: this,
      inspect: (request) => inspect(workspace, this.#compilePlan(), request),
    });
    if (inspectedBuilders()) workspace.open(resolve('di.config.ts'));
  }

  /** Reads a YAML, XML, JSON or INI file and what it imports. Its problems are thrown by `compile()`. */
  load(file: string | URL, format?: string): this {
    this.model('write');
    this.#workspace.load(pathOf(file), format);
    return this;
  }

  /** Hands over classes that config names, by module and export or by their key here, so that none has to be imported. */
  addClasses(classes: Readonly<Record<string, ClassOf>>): this {
    for (const [key, type] of Object.entries(classes)) this.#workspace.reader.add(key, nameOfClass(type));
    return this;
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
    return this.#container ?? this.#finish(linkSync(this.#workspace, this.#compilePlan()));
  }

  /** Like `compile`, and can import the TypeScript modules that config names. */
  async compileAsync(): Promise<Container> {
    const linked = await linkAsync(this.#workspace, this.#compilePlan(), this.#options.importModule);
    return this.#container ?? this.#finish(linked);
  }

  isCompiled(): boolean {
    return this.#plan !== undefined;
  }

  /** As in Symfony, this works before `compile()` too: on private services as well, and without your own passes. */
  get<T>(id: ClassOf<T>, onInvalid?: ThrowingBehavior): T;
  get<T = Untyped>(id: string, onInvalid?: ThrowingBehavior): T;
  get<T = Untyped>(id: string | ClassOf<T>, onInvalid: InvalidBehavior): T | null;
  get(id: ServiceId, onInvalid: InvalidBehavior = 1): unknown {
    if (this.isCompiled()) return this.compile().get(id, onInvalid);
    if (this.#built.has(this.nameOf(id))) return this.#built.get(this.nameOf(id));
    const copy = this.#workspace.copy();
    const entry = copy.builder.definitions.get(this.nameOf(id)) ?? copy.builder.aliases.get(this.nameOf(id));
    if (entry) entry.public = { value: true, origin: here() };
    runPasses(copy);
    const plan = createPlan(copy);
    const runtime = new Runtime(this.#options);
    const service = this.#instantiate(copy, plan, linkSync(this.#workspace, plan), runtime).get(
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

  /** Registers an object that exists already, as a public service. */
  set(id: ServiceId, service: unknown): void {
    if (this.isCompiled()) {
      this.compile().set(id, service);
      return;
    }
    if (!this.model().definitions.get(this.nameOf(id))?.synthetic?.value) this.register(id).setSynthetic(true);
    this.#built.set(this.nameOf(id), service);
  }

  initialized(id: ServiceId): boolean {
    return this.#container?.initialized(id) ?? this.#built.has(this.nameOf(id));
  }

  getServiceIds(): string[] {
    return this.#container?.getServiceIds() ?? ['service_container', ...this.model().ids()];
  }

  #compilePlan(): Plan {
    if (this.#plan) return this.#plan;
    loadExtensions(this.model(), this.#extensions, this, (config) => this.#parameters.resolveValue(config));
    this.#plan = createPlan(this.#workspace.compile(this.#passes));
    return this.#plan;
  }

  #finish(linked: Linked): Container {
    this.#container = this.#instantiate(this.#workspace, this.#compilePlan(), linked, new Runtime(this.#options));
    return this.#container;
  }

  #instantiate({ builder }: Compilation, plan: Plan, { exports, problems }: Linked, runtime: Runtime): Container {
    throwOnErrors([...builder.diagnostics, ...problems]);
    // A class may have gained its module since its service was set.
    const built = new Map([...this.#built].map(([id, service]) => [this.nameOf(id), service]));
    return createLiveContainer(plan, runtime, exports, built);
  }
}

function pathOf(file: string | URL): string {
  return file instanceof URL || file.startsWith('file:') ? fileURLToPath(file) : file;
}
