import { argumentName } from '../classes/type-names.ts';
import { TaggedServices } from '../compiler/tagged-services.ts';
import type { Builder } from '../model/builder.ts';
import type { Definition as Model } from '../model/definition.ts';
import { didYouMean } from '../model/suggest.ts';
import { isKind } from '../model/value.ts';
import { ContainerException, ServiceNotFoundException, sentences } from '../runtime/exceptions.ts';
import { InvalidBehaviors } from '../runtime/invalid-behavior.ts';
import type { ClassOf, Untyped } from '../runtime/provider.ts';
import { Alias } from './alias.ts';
import type { TaggedIteratorArgument } from './arguments.ts';
import { idOf, type ServiceId } from './class-names.ts';
import { ChildDefinition, Definition } from './definition.ts';
import { fromItems } from './from-value.ts';
import { modelOf, wrapperOf } from './model-key.ts';
import type { Reference } from './reference.ts';
import { toValue } from './to-value.ts';
import type { Workspace } from './workspace.ts';

type Id = ServiceId | Reference | Alias;

/** The part of a `ContainerBuilder` that holds definitions and aliases. */
export abstract class Definitions extends InvalidBehaviors {
  readonly #workspace: Workspace;

  constructor(workspace: Workspace) {
    super();
    this.#workspace = workspace;
  }

  abstract isCompiled(): boolean;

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
    return fromItems(new TaggedServices(this.#workspace).itemsFor(query, { keyed: false }));
  }

  findTags(): string[] {
    return [...new Set([...this.model().definitions.values()].flatMap(({ tags }) => tags.map(({ name }) => name)))];
  }

  protected model(access: 'read' | 'write' = 'read'): Builder {
    if (access === 'write' && this.isCompiled())
      throw new ContainerException('A compiled container cannot be changed.');
    return this.#workspace.builder;
  }

  /** The id under which the model knows a class, or another spelling of its module. */
  protected nameOf(id: Id): string {
    const name = idOf(id);
    return this.#workspace.builder.has(name) ? name : this.#workspace.reader.canonicalName(name);
  }
}

function wrap(model: Model): Definition {
  return wrapperOf(model, () => (model.parent ? new ChildDefinition(model.parent.value) : new Definition()));
}
