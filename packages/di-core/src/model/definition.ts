import type { OrderConstraints } from './decoration-order.ts';
import type { Diagnostic } from './diagnostic.ts';
import type { Disposer, ServiceScope } from './lifetime.ts';
import type { Fact, Origin, Source } from './origin.ts';
import type { Alteration, Condition } from './uncertainty.ts';
import type { Item, ReferenceValue, Value } from './value.ts';

export interface Deprecation {
  package?: string;
  version?: string;
  /** May hold '%service_id%' or '%alias_id%'. */
  message: string;
}

export type TagAttribute = string | number | boolean | null | TagAttribute[] | { [key: string]: TagAttribute };

export interface Tag {
  name: string;
  attributes: Record<string, TagAttribute>;
  origin: Origin;
}

export interface MethodCall {
  method: string;
  arguments: readonly Item[];
  returnsClone?: boolean;
  origin: Origin;
}

/** A factory or a configurator. */
export type Callable =
  | { kind: 'service'; service: ReferenceValue; method: string }
  /** With no class, the method is on the service's own class. */
  | { kind: 'static'; class?: string; method: string }
  /** `implementation` is a function handed to the builder in code. */
  | { kind: 'function'; name: string; implementation?: unknown }
  | { kind: 'expression'; text: string };

export interface Decoration extends OrderConstraints {
  /** The decorated id, as written. With `byTag`, the tag whose services are decorated. */
  id: string;
  byTag?: boolean;
  /** `null` where the input does not record it. */
  priority: number | null;
  /** As written; once decoration is applied, always the id under which the inner service stands. */
  innerId?: string;
  onInvalid?: 'exception' | 'ignore' | 'null';
  /** The position among all declarations, which decides a tie. Set when decoration is applied. */
  order?: number;
  /** The `stack` that this decorator is a layer of. Its place there decides the order. */
  stack?: string;
  /** Where a dump does not record which alias was decorated: the candidates other than `id`. */
  alternativeIds?: string[];
  origin: Origin;
}

export interface Binding {
  /** '$name', 'Type' or 'Type $name'. */
  key: string;
  value: Value;
  /** Shared by all the services that one `bind` line reaches, so its identity tells whether that line is used. */
  origin: Origin;
}

/** How the sources contradict the debug dump. */
export interface Staleness {
  change: 'added' | 'changed' | 'removed';
  fields?: string[];
}

/** An earlier declaration of an id that a later one replaced. */
export type Replaced = { kind: 'service'; definition: Definition } | { kind: 'alias'; alias: Alias };

export const FLAGS = ['public', 'abstract', 'lazy', 'synthetic', 'shared', 'autowire', 'autoconfigure'] as const;
export type Flag = (typeof FLAGS)[number];

/** How to build one service. A field that is left out was not stated, which matters to a child. */
export interface Definition extends Partial<Record<Flag, Fact<boolean>>> {
  source?: Source;
  class?: Fact<string>;
  deprecated?: Fact<Deprecation>;
  /** As written; it stays after the parent has been merged in. */
  parent?: Fact<string>;
  factory?: Fact<Callable>;
  configurator?: Fact<Callable>;
  scope?: Fact<ServiceScope>;
  disposer?: Fact<Disposer>;
  /** A file to load before the service is built. */
  file?: Fact<string>;
  arguments: readonly Item[];
  properties: readonly Item[];
  getters: readonly Item[];
  calls: readonly MethodCall[];
  tags: readonly Tag[];
  bindings: readonly Binding[];
  decorates?: Decoration;
  /** The `_instanceof` rules of the declaring file, by type. */
  conditionals?: ReadonlyMap<string, Definition>;
  /** The layers of a `stack`, outermost first. */
  stack?: Definition[];
  /** What the framework hands over outside the definition, keyed by how. It only makes dependencies. */
  collected?: Item[];
  /** The service is a closure made by `from_callable`; its first argument is the callable. */
  fromCallable?: boolean;
  /** Registered by a `resource` rule rather than by name. */
  discovered?: boolean;
  /** The service that this anonymous one is written inside. */
  owner?: string;
  replaced?: Replaced[];
  /** It exists only if this holds. */
  conditional?: Condition;
  alteredBy?: Alteration[];

  /** The id under which it was declared, when decoration has renamed it. */
  declaredId?: string;
  /** The tags that decoration took from this service. */
  movedTags?: Tag[];
  /** An ancestor is outside the input, so inherited fields are unknown. */
  incomplete?: boolean;
  /** Problems that count only if the service is used. */
  deferred?: readonly Diagnostic[];
  /** Symfony would remove it. */
  unused?: boolean;
  /** The services that Symfony builds it inside of. */
  inlinedInto?: string[];
  stale?: Staleness;
  /** It is wired and known to be faultless, from this compile or from an earlier one. */
  settled?: boolean;
}

export interface Alias {
  target: string;
  public?: Fact<boolean>;
  deprecated?: Fact<Deprecation>;
  /** Declared, but lost in the compiled container, because the alias points to another alias. */
  droppedDeprecation?: Fact<Deprecation>;
  origin: Origin;
  /** The name under which it was declared, when decoration has renamed it. */
  declaredId?: string;
  /** It stands for a decorated service outside the input, so its visibility is unknown. */
  incomplete?: boolean;
  replaced?: Replaced[];
  /** It exists only if this holds. */
  conditional?: Condition;
  alteredBy?: Alteration[];
  stale?: Staleness;
}

export interface Parameter {
  value: Value;
  origin: Origin;
  deprecated?: Deprecation;
  written?: string;
  /** The parameters that this one is made of. */
  parameters?: string[];
  /** It is set only if this holds. */
  conditional?: Condition;
  /** Where earlier values of this name were declared. */
  replaced?: Source[];
}

/** A definition's lists are replaced and never changed, so definitions share them. */
const NONE: readonly never[] = [];
const BLANK: Definition = { arguments: NONE, properties: NONE, getters: NONE, calls: NONE, tags: NONE, bindings: NONE };

export function createDefinition(source?: Source, parts?: Partial<Definition>): Definition {
  const definition = copyDefinition(BLANK);
  definition.source = source;
  return Object.assign(definition, parts);
}

export function changedCopy(from: Definition, changes: Partial<Definition>): Definition {
  return Object.assign(copyDefinition(from), changes);
}

/**
 * Every definition is made here, with every field, so that all have one shape. A spread of so many fields takes six
 * times the memory, and a mix of shapes makes every pass several times slower.
 */
export function copyDefinition(from: Definition): Definition {
  return {
    source: from.source,
    arguments: from.arguments,
    properties: from.properties,
    getters: from.getters,
    calls: from.calls,
    tags: from.tags,
    bindings: from.bindings,
    class: from.class,
    public: from.public,
    abstract: from.abstract,
    lazy: from.lazy,
    synthetic: from.synthetic,
    shared: from.shared,
    autowire: from.autowire,
    autoconfigure: from.autoconfigure,
    deprecated: from.deprecated,
    parent: from.parent,
    factory: from.factory,
    configurator: from.configurator,
    scope: from.scope,
    disposer: from.disposer,
    file: from.file,
    decorates: from.decorates,
    conditionals: from.conditionals,
    stack: from.stack,
    collected: from.collected,
    fromCallable: from.fromCallable,
    discovered: from.discovered,
    owner: from.owner,
    replaced: from.replaced,
    conditional: from.conditional,
    alteredBy: from.alteredBy,
    declaredId: from.declaredId,
    movedTags: from.movedTags,
    incomplete: from.incomplete,
    deferred: from.deferred,
    unused: from.unused,
    inlinedInto: from.inlinedInto,
    stale: from.stale,
    settled: from.settled,
  } satisfies Record<keyof Definition, unknown>;
}

export function isUnsettled({ settled }: Definition): boolean {
  return !settled;
}

export function hasTag(definition: Definition, name: string): boolean {
  if (definition.tags.length === 0) return false;
  for (const tag of definition.tags) if (tag.name === name) return true;
  return false;
}

/** Autoconfiguration gives a tag only once, however many rules ask for it. */
export function addTagOnce(definition: Definition, tag: Tag, counts: (other: Tag) => boolean = () => true): void {
  const attributes = JSON.stringify(tag.attributes);
  const isPresent = definition.tags.some(
    (it) => it.name === tag.name && counts(it) && JSON.stringify(it.attributes) === attributes,
  );
  if (!isPresent) definition.tags = [...definition.tags, tag];
}

export function defer(definition: Definition, problem: Diagnostic): void {
  definition.deferred = [...(definition.deferred ?? []), problem];
}
