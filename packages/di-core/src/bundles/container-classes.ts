import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import type { NativeClass } from '../classes/php/running/native-class.ts';
import { taggedMembers } from '../compiler/tagged/members.ts';
import { declareDefinition } from '../config/conditionally.ts';
import { createArgument } from '../config/php/value-makers.ts';
import { declaredAt, type Source } from '../model/origin.ts';
import { isCollection, reference } from '../model/value.ts';
import { expectArray, toArray, toText } from '../php/conversions.ts';
import { defineMethods, type Given } from '../php/method-table.ts';
import { NativeObject } from '../php/native-object.ts';
import {
  type Call,
  Instance,
  known,
  Maybe,
  PhpArray,
  type PhpValue,
  presumed,
  tolerating,
  Unknown,
} from '../php/values.ts';
import { ArgumentObject } from './argument-object.ts';
import { BuilderObject, createAliasObject, createDefinitionObject } from './builder-object.ts';
import { createConfigurator, LoaderObject } from './file-loaders.ts';
import type { Following } from './following.ts';
import { willBeAvailable } from './installed-packages.ts';
import { CONFIG, DI, HTTP_KERNEL, underscore } from './symfony-names.ts';

const LOADERS = ['Xml', 'Yaml', 'Php', 'Ini', 'Glob']
  .map((format) => `${format}FileLoader`)
  .concat('DirectoryLoader', 'ClosureLoader');
const ARGUMENTS = [
  'Abstract',
  'Bound',
  'Iterator',
  'ServiceClosure',
  'ServiceLocator',
  'TaggedIterator',
  'TaggedClassMap',
];
/** They only say when to build the container again. */
const RESOURCES = ['File', 'FileExistence', 'Directory', 'ClassExistence', 'ReflectionClass'];
const PHASES = {
  TYPE_BEFORE_OPTIMIZATION: 'beforeOptimization',
  TYPE_OPTIMIZE: 'optimization',
  TYPE_BEFORE_REMOVING: 'beforeRemoving',
  TYPE_REMOVE: 'removing',
  TYPE_AFTER_REMOVING: 'afterRemoving',
};

/** The classes of Symfony's DependencyInjection component that code builds a container with. */
export function containerClasses(code: Following): Record<string, NativeClass> {
  const named = (
    names: string[],
    create: (name: string, call: Call) => PhpValue | undefined,
  ): Record<string, NativeClass> =>
    Object.fromEntries(names.map((name) => [name, { create: (call: Call) => create(name, call) }]));
  const statics = defineMethods({
    'willBeAvailable(package, class, parentPackages)': (_, given) => willBeAvailable(code.context, given),
    'hash(value)': (_, [value = null], source) => hashOf(code, value, source),
    'underscore(id)': (_, [id = null]) => underscore(toText(id)),
  });
  return {
    ...named(
      [
        ...['Reference', 'TypedReference', 'Parameter'].map((name) => `${DI}\\${name}`),
        ...ARGUMENTS.map((kind) => `${DI}\\Argument\\${kind}Argument`),
        'Symfony\\Component\\ExpressionLanguage\\Expression',
      ],
      (name, call) => createArgumentObject(code, name, call),
    ),
    ...named(
      LOADERS.map((name) => `${DI}\\Loader\\${name}`),
      (_, { arguments: given }) => createLoader(given.values()),
    ),
    ...named(
      [`${CONFIG}\\FileLocator`, `${HTTP_KERNEL}\\Config\\FileLocator`],
      (name, { arguments: given }) =>
        new NativeObject(name, LOCATOR_METHODS, {
          code,
          folders: name.startsWith(CONFIG) ? toArray(given.values()[0] ?? null).values() : [],
        }),
    ),
    ...named(
      [`${CONFIG}\\Loader\\LoaderResolver`, ...RESOURCES.map((kind) => `${CONFIG}\\Resource\\${kind}Resource`)],
      (name, call) => new Instance(name, call),
    ),
    ...named([`${CONFIG}\\Loader\\DelegatingLoader`], (_, { arguments: given }) => {
      const [resolver] = given.values();
      return resolver instanceof Instance
        ? expectArray(resolver.creation.arguments.get(0) ?? null).values()[0]
        : undefined;
    }),
    ...named([`${DI}\\Loader\\Configurator\\ContainerConfigurator`], (_, { arguments: given }) => {
      const container = given.get(0);
      return container instanceof BuilderObject
        ? createConfigurator(container, toText(given.get(3) ?? null))
        : undefined;
    }),
    ...named([`${DI}\\Definition`], (_, call) => createDefinitionFrom(code, call)),
    ...named([`${DI}\\ChildDefinition`], (_, { arguments: given, source }) =>
      createDefinitionObject(
        code,
        { parent: { value: toText(given.values()[0] ?? null), origin: declaredAt(source) } },
        source,
      ),
    ),
    ...named([`${DI}\\Alias`], (_, call) => {
      const [target = null, isPublic] = call.arguments.values();
      const alias = createAliasObject(code, toText(target), call.source);
      return isPublic === undefined
        ? alias
        : alias.call('setpublic', { ...call, arguments: PhpArray.list([isPublic]) });
    }),
    [`${DI}\\ContainerBuilder`]: { methods: statics, create: () => new Unknown('a second container is not followed') },
    [`${DI}\\Container`]: { methods: statics },
    [`${DI}\\Compiler\\PassConfig`]: { fallback: { constants: PHASES } },
    [`${DI}\\Compiler\\PriorityTaggedServiceTrait`]: {
      fallback: {},
      methods: defineMethods({
        'findAndSortTaggedServices(tagName, container, exclude)': (_, given) => sortedServices(code, given),
      }),
    },
    [`${DI}\\Compiler\\ServiceLocatorTagPass`]: {
      methods: defineMethods({
        'register(container, map)': (_, given, source) => registerLocator(code, given, source),
      }),
    },
  };
}

function createArgumentObject(code: Following, name: string, call: Call): PhpValue {
  const made = tolerating(() => createArgument(name, call) ?? null);
  return made instanceof Unknown ? made : code.fromModel(code.toModel(made, call.source));
}

function createDefinitionFrom(code: Following, { arguments: given, source }: Call): PhpValue {
  const definition = createDefinitionObject(code, {}, source);
  for (const [position, field] of ['class', 'arguments'].entries()) {
    const value = given.get(position) ?? given.get(field);
    if (value !== undefined) definition.call(`set${field}`, { arguments: PhpArray.list([value]), source });
  }
  return definition;
}

interface Locator {
  code: Following;
  folders: PhpValue[];
}

const LOCATOR_METHODS = defineMethods<Locator>({
  'locate(name)': ({ code: { context }, folders }, [name = null]) =>
    [...folders, context.files.root]
      .map((folder) => resolve(context.files.root, toText(folder), toText(name)))
      .find((path) => context.files.exists(path)) ?? new Unknown('the file is not found'),
});

function createLoader([container, locator]: PhpValue[]): PhpValue | undefined {
  if (!(container instanceof BuilderObject)) return undefined;
  const isKnown = locator instanceof NativeObject && 'folders' in locator.state;
  return new LoaderObject(
    container,
    isKnown ? (locator.state as Locator).folders : [new Unknown('the folder is not known')],
  );
}

/** Not Symfony's hash, which is of PHP's serialisation. Like that, it is the same for equal values. */
function hashOf(code: Following, value: PhpValue, source: Source): string {
  const text = JSON.stringify(code.toModel(value, source), (key, part) => (key === 'origin' ? undefined : part));
  return createHash('sha256').update(text).digest('base64url').slice(0, 7);
}

function sortedServices(code: Following, [tag = null, container, excluded]: Given): PhpValue {
  const stated = tag instanceof ArgumentObject && isCollection(tag.value) ? tag.value.tagged : undefined;
  const query = stated ?? {
    tag: toText(tag),
    exclude: toArray(excluded ?? null)
      .values()
      .map(toText),
  };
  const services = new PhpArray();
  services.doubt = container instanceof BuilderObject ? container.doubt : undefined;
  for (const { key, id, definition } of taggedMembers(code.context, query, { keyed: false }).members) {
    const service = code.fromModel(reference(id));
    services.set(key, definition.conditional ? new Maybe(service, definition.conditional) : service);
  }
  return services;
}

function registerLocator(code: Following, [, map = null]: Given, source: Source): PhpValue {
  const entries = PhpArray.from([...expectArray(known(map)).entries].map(([key, entry]) => [key, presumed(entry)]));
  const origin = declaredAt(source);
  const { definition } = createDefinitionObject(
    code,
    {
      class: { value: `${DI}\\ServiceLocator`, origin },
      arguments: [{ key: 0, value: code.toModel(entries, source), origin }],
      tags: [{ name: 'container.service_locator', attributes: {}, origin }],
    },
    source,
  );
  const id = `.service_locator.${hashOf(code, entries, source)}`;
  const { builder } = code.context;
  if (!builder.has(id)) declareDefinition(builder, id, definition, code.program.run.suppositions.condition);
  return code.fromModel(reference(id));
}
