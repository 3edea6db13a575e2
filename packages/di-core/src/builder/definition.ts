import { makeClosureOf } from '../config/schema/closures.ts';
import {
  createDefinition,
  type Deprecation,
  type Flag,
  type Definition as Model,
  type TagAttribute,
} from '../model/definition.ts';
import type { InvalidBehavior } from '../model/invalid-behavior.ts';
import { disposerNamed, nameOfDisposer, type ServiceScope } from '../model/lifetime.ts';
import { declaredAt } from '../model/origin.ts';
import { arrayKey, type Item, type Value } from '../model/value.ts';
import { ContainerException } from '../runtime/exceptions.ts';
import type { ClassOf, Untyped } from '../runtime/provider.ts';
import { callSite, fact, here } from './call-site.ts';
import { type CallableSpec, fromCallable, toCallable, toFunction } from './callable.ts';
import { classNamed, idOf, nameOf, type ServiceId } from './class-names.ts';
import { type DeprecationArguments, describeDeprecation, toDeprecation } from './deprecation.ts';
import { fromItems, fromValue, toRecord } from './from-value.ts';
import { inlineReference } from './inline-definitions.ts';
import { inspectedBuilders } from './inspection.ts';
import { MODEL } from './model-key.ts';
import { numberOfBehavior, spellBehavior } from './reference.ts';
import { type Arguments, TO_VALUE, toItems, toValue, withItem } from './to-value.ts';

type Attributes = Record<string, Untyped>;
type MethodCall = [method: string, values?: Untyped, returnsClone?: boolean];

/** How to build one service. As an argument of another, it is an anonymous service. */
export class Definition {
  [MODEL]: Model = createDefinition(callSite());

  constructor(type?: ClassOf | string | null, values: Arguments = []) {
    const origin = { kind: 'declared', source: this[MODEL].source } as const;
    if (type != null)
      this[MODEL].class = { value: typeof type === 'function' ? nameOf(type, origin.source) : idOf(type), origin };
    this[MODEL].arguments = toItems(values, origin);
  }

  /** A class, or its module and export: './src/mailer.ts#Mailer'. */
  setClass(type: ClassOf | string | null): this {
    this[MODEL].class = type === null ? undefined : fact(idOf(type));
    return this;
  }

  /** The class where it was given as one, otherwise its name. */
  getClass(): Untyped {
    const fact = this[MODEL].class;
    return fact ? (classNamed(fact.value)?.value ?? fact.value) : null;
  }

  setFactory(factory: CallableSpec | null): this {
    // Symfony's spelling of a service that is a closure; its first argument is the callable.
    if (Array.isArray(factory) && factory[0] === 'Closure' && factory[1] === 'fromCallable') {
      const given = this[MODEL].arguments;
      makeClosureOf(this[MODEL], null, here());
      this[MODEL].arguments = given;
    } else this[MODEL].factory = factory === null ? undefined : fact(toCallable(factory));
    return this;
  }

  getFactory(): Untyped {
    return fromCallable(this[MODEL].factory?.value);
  }

  /** Called with the service once all else is injected. */
  setConfigurator(configurator: CallableSpec | null): this {
    this[MODEL].configurator = configurator === null ? undefined : fact(toCallable(configurator));
    return this;
  }

  getConfigurator(): Untyped {
    return fromCallable(this[MODEL].configurator?.value);
  }

  /** With 'request', the service is built once in each scope that `container.createScope()` opens. */
  setScope(scope: ServiceScope): this {
    if (scope !== 'request' && scope !== 'container') throw new TypeError('The scope is "request" or "container".');
    this[MODEL].scope = fact(scope);
    return this;
  }

  getScope(): ServiceScope {
    return this[MODEL].scope?.value ?? 'container';
  }

  /** What `dispose()` calls: a method by its name, a function that takes the service, or with `false` nothing. */
  setDisposer(disposer: string | ((service: Untyped) => unknown) | false | null): this {
    const named = typeof disposer === 'function' ? toFunction(disposer) : disposer !== null && disposerNamed(disposer);
    this[MODEL].disposer = named ? fact(named) : undefined;
    return this;
  }

  getDisposer(): Untyped {
    const disposer = this[MODEL].disposer?.value;
    if (!disposer) return null;
    return (disposer.kind === 'function' && disposer.implementation) || nameOfDisposer(disposer);
  }

  /** The highest priority is innermost. The decorated service is `new Reference('.inner')`. */
  setDecoratedService(
    id: ServiceId | null,
    innerId?: string | null,
    priority = 0,
    onInvalid: InvalidBehavior = 1,
  ): this {
    if (id !== null && innerId === id)
      throw new ContainerException(`The inner name of "${innerId}" must differ from its id.`);
    const spelled = spellBehavior(onInvalid);
    const behavior = spelled === 'ignore' || spelled === 'null' ? spelled : undefined;
    this[MODEL].decorates =
      id === null
        ? undefined
        : { id: idOf(id), innerId: innerId ?? undefined, priority, onInvalid: behavior, origin: here() };
    return this;
  }

  getDecoratedService(): [id: string, innerId: string | null, priority: number, onInvalid?: InvalidBehavior] | null {
    const { id, innerId = null, priority, onInvalid } = this[MODEL].decorates ?? {};
    if (id === undefined) return null;
    return onInvalid ? [id, innerId, priority ?? 0, numberOfBehavior(onInvalid)] : [id, innerId, priority ?? 0];
  }

  addArgument(value: unknown): this {
    const positions = this[MODEL].arguments.map(({ key }) => (typeof key === 'number' ? key : -1));
    return this.setArgument(positions.reduce((last, key) => Math.max(last, key), -1) + 1, value);
  }

  /** The key is a position, a '$name' or a type. */
  setArgument(key: number | ServiceId, value: unknown): this {
    this[MODEL].arguments = withItem(this[MODEL].arguments, itemOf(key, value));
    return this;
  }

  setArguments(values: Arguments): this {
    this[MODEL].arguments = toItems(values, here());
    return this;
  }

  /** Like `setArgument`, for one that exists. */
  replaceArgument(key: number | ServiceId, value: unknown): this {
    this.getArgument(key);
    return this.setArgument(key, value);
  }

  getArgument(key: number | ServiceId): Untyped {
    const items = this[MODEL].arguments;
    const item = items.find((it) => it.key === keyOf(key));
    if (item) return fromValue(item.value);
    const known = items.length > 0 ? `It has ${items.map((it) => it.key).join(', ')}.` : 'It has none yet.';
    throw new RangeError(`The definition has no argument ${keyOf(key)}. ${known}`);
  }

  getArguments(): Untyped {
    return fromItems(this[MODEL].arguments);
  }

  /** With `returnsClone`, the method is a wither: what it returns becomes the service. */
  addMethodCall(method: string, values: Arguments = [], returnsClone = false): this {
    if (!method) throw new TypeError('A method call needs the name of a method.');
    const origin = here();
    const call = { method, arguments: toItems(values, origin), returnsClone: returnsClone || undefined, origin };
    this[MODEL].calls = [...this[MODEL].calls, call];
    return this;
  }

  setMethodCalls(calls: readonly MethodCall[] = []): this {
    this[MODEL].calls = [];
    for (const call of calls) this.addMethodCall(...call);
    return this;
  }

  getMethodCalls(): MethodCall[] {
    return this[MODEL].calls.map(({ method, arguments: items, returnsClone }) =>
      returnsClone ? [method, fromItems(items), true] : [method, fromItems(items)],
    );
  }

  hasMethodCall(method: string): boolean {
    return this[MODEL].calls.some((call) => call.method === method);
  }

  removeMethodCall(method: string): this {
    this[MODEL].calls = this[MODEL].calls.filter((call) => call.method !== method);
    return this;
  }

  setProperty(name: string, value: unknown): this {
    this[MODEL].properties = withItem(this[MODEL].properties, itemOf(name, value));
    return this;
  }

  setProperties(properties: Record<string, unknown>): this {
    this[MODEL].properties = toItems(properties, here());
    return this;
  }

  getProperties(): Record<string, Untyped> {
    return toRecord(this[MODEL].properties);
  }

  /** Overrides a method in a subclass. The value is resolved at the method's first call. */
  setGetter(method: string, value: unknown): this {
    this[MODEL].getters = withItem(this[MODEL].getters, itemOf(method, value));
    return this;
  }

  setGetters(getters: Record<string, unknown>): this {
    this[MODEL].getters = toItems(getters, here());
    return this;
  }

  getGetters(): Record<string, Untyped> {
    return toRecord(this[MODEL].getters);
  }

  /** Keys are '$name', a type, or 'type $name'. A `Map` can have classes as keys. */
  setBindings(bindings: Record<string, unknown> | ReadonlyMap<ServiceId, unknown>): this {
    const entries = bindings instanceof Map ? [...bindings] : Object.entries(bindings);
    this[MODEL].bindings = entries.map(([key, value]) => ({ key: idOf(key), value: toValue(value), origin: here() }));
    return this;
  }

  getBindings(): Record<string, Untyped> {
    return toRecord(this[MODEL].bindings);
  }

  setPublic(value = true): this {
    return this.#set('public', value);
  }

  isPublic(): boolean {
    return this[MODEL].public?.value ?? false;
  }

  isPrivate(): boolean {
    return !this.isPublic();
  }

  setShared(value = true): this {
    return this.#set('shared', value);
  }

  isShared(): boolean {
    return this[MODEL].shared?.value ?? true;
  }

  setLazy(value = true): this {
    return this.#set('lazy', value);
  }

  isLazy(): boolean {
    return this[MODEL].lazy?.value ?? false;
  }

  setAbstract(value = true): this {
    return this.#set('abstract', value);
  }

  isAbstract(): boolean {
    return this[MODEL].abstract?.value ?? false;
  }

  /** The application supplies the object with `container.set()`, so it becomes public too. */
  setSynthetic(value = true): this {
    if (value && !this[MODEL].public) this.setPublic(true);
    return this.#set('synthetic', value);
  }

  isSynthetic(): boolean {
    return this[MODEL].synthetic?.value ?? false;
  }

  setAutowired(value = true): this {
    return this.#set('autowire', value);
  }

  isAutowired(): boolean {
    return this[MODEL].autowire?.value ?? false;
  }

  setAutoconfigured(value = true): this {
    return this.#set('autoconfigure', value);
  }

  isAutoconfigured(): boolean {
    return this[MODEL].autoconfigure?.value ?? false;
  }

  setDeprecated(...given: DeprecationArguments): this {
    const deprecation = toDeprecation('service', given);
    this[MODEL].deprecated = deprecation && fact(deprecation);
    return this;
  }

  isDeprecated(): boolean {
    return this[MODEL].deprecated !== undefined;
  }

  getDeprecation(id: string): Deprecation | null {
    return describeDeprecation(this[MODEL].deprecated?.value, id);
  }

  addTag(name: string, attributes: Record<string, TagAttribute> = {}): this {
    this[MODEL].tags = [...this[MODEL].tags, { name, attributes: { ...attributes }, origin: here() }];
    return this;
  }

  hasTag(name: string): boolean {
    return this[MODEL].tags.some((tag) => tag.name === name);
  }

  /** The attributes of each tag of this name. */
  getTag(name: string): Attributes[] {
    return this[MODEL].tags.filter((tag) => tag.name === name).map((tag) => tag.attributes);
  }

  getTags(): Record<string, Attributes[]> {
    return Object.fromEntries(this[MODEL].tags.map(({ name }) => [name, this.getTag(name)]));
  }

  setTags(tags: Record<string, Attributes[]>): this {
    this.clearTags();
    for (const [name, list] of Object.entries(tags)) for (const attributes of list) this.addTag(name, attributes);
    return this;
  }

  clearTag(name: string): this {
    this[MODEL].tags = this[MODEL].tags.filter((tag) => tag.name !== name);
    return this;
  }

  clearTags(): this {
    this[MODEL].tags = [];
    return this;
  }

  [TO_VALUE](): Value {
    return inlineReference({ model: this[MODEL], wrapper: this });
  }

  #set(flag: Flag, value: boolean): this {
    // Finding the caller's line is slow, and only the explorer shows that of a flag.
    this[MODEL][flag] = inspectedBuilders() ? fact(value) : { value, origin: declaredAt(this[MODEL].source) };
    return this;
  }
}

/** Starts from a parent. Arguments and calls are added to the parent's; tags, `abstract` and `shared` are its own. */
export class ChildDefinition extends Definition {
  constructor(parent: ServiceId) {
    super();
    this.setParent(parent);
  }

  setParent(parent: ServiceId): this {
    this[MODEL].parent = fact(idOf(parent));
    return this;
  }

  getParent(): string {
    return this[MODEL].parent?.value ?? '';
  }

  /** Replaces an argument of the parent. */
  override replaceArgument(key: number | ServiceId, value: unknown): this {
    return this.setArgument(typeof key === 'number' ? `index_${key}` : key, value);
  }

  override getArgument(key: number | ServiceId): Untyped {
    const replacing = `index_${String(key)}`;
    return super.getArgument(this[MODEL].arguments.some((item) => item.key === replacing) ? replacing : key);
  }
}

function keyOf(key: number | ServiceId): string | number {
  return typeof key === 'number' ? key : arrayKey(idOf(key));
}

function itemOf(key: number | ServiceId, value: unknown): Item {
  return { key: keyOf(key), value: toValue(value), origin: here() };
}
