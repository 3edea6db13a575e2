import type * as graph from '../../graph/types.ts';
import {
  type Alias,
  type Callable,
  type Definition,
  type Deprecation,
  FLAGS,
  type Replaced,
  type Tag,
} from '../../model/definition.ts';
import { nameOfDisposer } from '../../model/lifetime.ts';
import type { Fact, Origin, Source } from '../../model/origin.ts';
import { withoutRoot } from '../../php/names.ts';
import type { Whereabouts } from '../memory/kept-nodes.ts';
import { exportArguments, exportItem, unlessEmpty } from './values.ts';

const FIELDS_WITH_ORIGIN = [
  'class',
  ...FLAGS,
  'deprecated',
  'parent',
  'factory',
  'configurator',
  'scope',
  'disposer',
] as const;

export function serviceNode(id: string, definition: Definition, whereabouts: Whereabouts): graph.GraphNode {
  const name = definition.declaredId ?? id;
  const origins: Record<string, Origin> = {};
  for (const field of FIELDS_WITH_ORIGIN) {
    const fact = definition[field];
    if (fact) origins[field] = fact.origin;
  }
  // Spelled out, since a spread of so many fields takes a third of the time of making a graph.
  const fields = serviceFields(name, definition);
  return {
    id,
    kind: 'service',
    declaredId: definition.declaredId,
    class: fields.class,
    public: fields.public,
    abstract: fields.abstract,
    lazy: fields.lazy,
    synthetic: fields.synthetic,
    shared: fields.shared,
    autowire: fields.autowire,
    autoconfigure: fields.autoconfigure,
    deprecated: fields.deprecated,
    parent: fields.parent,
    decorates: fields.decorates,
    factory: fields.factory,
    configurator: fields.configurator,
    scope: fields.scope,
    disposer: fields.disposer,
    tags: fields.tags,
    arguments: fields.arguments,
    properties: fields.properties,
    getters: fields.getters,
    calls: fields.calls,
    source: fields.source,
    origins,
    replaced: history(name, definition.replaced, definition.source),
    movedTags: unlessEmpty(definition.movedTags?.map(exportTag)),
    discovered: definition.discovered,
    owner: definition.owner,
    incomplete: definition.incomplete || undefined,
    unused: definition.unused,
    inlinedInto: definition.inlinedInto,
    stale: definition.stale,
    conditional: definition.conditional,
    alteredBy: definition.alteredBy,
    provider: whereabouts.provider,
    package: whereabouts.package,
    classSource: whereabouts.classSource,
  } satisfies graph.GraphNode & Record<Exclude<keyof typeof fields, 'target'>, unknown>;
}

export function aliasNode(id: string, alias: Alias): graph.GraphNode {
  const origins: Record<string, Origin> = { target: alias.origin };
  if (alias.public) origins.public = alias.public.origin;
  const deprecation = alias.deprecated ?? alias.droppedDeprecation;
  if (deprecation) origins.deprecated = deprecation.origin;
  return {
    id,
    kind: 'alias',
    declaredId: alias.declaredId,
    ...aliasFields(id, alias),
    droppedDeprecation: exportDeprecation(id, alias.droppedDeprecation),
    origins,
    replaced: history(id, alias.replaced, alias.origin.source),
    incomplete: alias.incomplete,
    stale: alias.stale,
    conditional: alias.conditional,
    alteredBy: alias.alteredBy,
  };
}

export function serviceFields(id: string, definition: Definition): graph.ReplacedDefinition {
  const { decorates } = definition;
  return {
    class: exportedClass(definition) ?? null,
    public: definition.public?.value || undefined,
    abstract: definition.abstract?.value || undefined,
    lazy: definition.lazy?.value || undefined,
    synthetic: definition.synthetic?.value || undefined,
    shared: definition.shared?.value === false ? false : undefined,
    autowire: definition.autowire?.value || undefined,
    autoconfigure: definition.autoconfigure?.value || undefined,
    deprecated: exportDeprecation(id, definition.deprecated),
    parent: definition.parent?.value,
    decorates: decorates && {
      id: decorates.id,
      priority: decorates.priority,
      innerId: decorates.innerId,
      onInvalid: decorates.onInvalid,
      order: decorates.order,
      stack: decorates.stack,
      within: decorates.within,
      around: decorates.around,
      floating: decorates.floating,
      knownAs: decorates.knownAs,
      origin: decorates.origin,
    },
    factory: definition.factory && exportCallable(definition.factory.value, definition),
    configurator: definition.configurator && exportCallable(definition.configurator.value, definition),
    scope: definition.scope?.value === 'request' ? 'request' : undefined,
    disposer: definition.disposer && nameOfDisposer(definition.disposer.value),
    tags: exportAll(definition.tags, exportTag),
    arguments: unlessEmpty(exportArguments(definition.arguments)),
    properties: exportAll(definition.properties, exportItem),
    getters: exportAll(definition.getters, exportItem),
    calls: exportAll(definition.calls, (call) => ({ ...call, arguments: exportArguments(call.arguments) })),
    source: definition.source,
  };
}

export function exportedClass({ class: written }: Definition): string | undefined {
  return written && (written.origin.kind === 'resource' ? written.value : withoutRoot(written.value));
}

function aliasFields(id: string, alias: Alias): graph.ReplacedDefinition {
  return {
    target: alias.target,
    public: alias.public?.value || undefined,
    deprecated: exportDeprecation(id, alias.deprecated),
    source: alias.origin.source,
  };
}

/** A file that is read twice replaces its own declarations, which tells nothing. */
function history(
  id: string,
  replaced: Replaced[] | undefined,
  current: Source | undefined,
): graph.ReplacedDefinition[] | undefined {
  if (!replaced) return undefined;
  const placeOf = (source: Source | undefined): string | object =>
    source ? `${source.file}:${source.line}:${source.column}` : {};
  const earlier = replaced.map((entry) =>
    entry.kind === 'alias' ? aliasFields(id, entry.alias) : serviceFields(id, entry.definition),
  );
  const byPlace = new Map(earlier.map((entry) => [placeOf(entry.source), entry]));
  byPlace.delete(placeOf(current));
  return unlessEmpty([...byPlace.values()]);
}

function exportAll<From, To>(list: readonly From[], exportOne: (one: From) => To): To[] | undefined {
  return list.length > 0 ? list.map(exportOne) : undefined;
}

function exportTag({ name, attributes, origin }: Tag): graph.Tag {
  return { name, attributes: Object.keys(attributes).length > 0 ? attributes : undefined, origin };
}

function exportDeprecation(id: string, fact: Fact<Deprecation> | undefined): Deprecation | undefined {
  return fact && { ...fact.value, message: fact.value.message.replace(/%(?:service|alias)_id%/g, () => id) };
}

function exportCallable(callable: Callable, definition: Definition): graph.Callable {
  switch (callable.kind) {
    case 'service':
      return { service: callable.service.id, method: callable.method };
    case 'static':
      return { class: callable.class ?? definition.class?.value, method: callable.method };
    case 'function':
      return { method: callable.name };
    case 'expression':
      return { expression: callable.text };
  }
}
