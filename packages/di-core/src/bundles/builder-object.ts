import { resolve } from 'node:path';
import { reflectClass } from '../classes/php/running/reflection.ts';
import type { Phase } from '../compiler/pipeline.ts';
import { configureBundle, declareAlias, declareDefinition, removeId } from '../config/conditionally.ts';
import type { LoadContext } from '../config/context.ts';
import { argumentAliasOf } from '../config/php/argument-alias.ts';
import { typeExists } from '../config/php/probes.ts';
import { type Alias, copyDefinition, createDefinition, type Definition, hasTag } from '../model/definition.ts';
import { declaredAt, type Source } from '../model/origin.ts';
import { expectArray, toInteger, toText } from '../php/conversions.ts';
import { defineMethods, type Given } from '../php/method-table.ts';
import { store } from '../php/slots.ts';
import {
  type Call,
  callWith,
  known,
  Maybe,
  PhpArray,
  PhpObject,
  type PhpValue,
  presumed,
  Unknown,
} from '../php/values.ts';
import { AliasObject } from './alias-object.ts';
import { BuilderStandIn } from './builder-stand-in.ts';
import { DefinitionObject, usesOf } from './definition-object.ts';
import type { Following } from './following.ts';
import { ENV_PREFIX, mapTexts, ParameterBagObject } from './parameter-bag.ts';
import { DI } from './symfony-names.ts';

/** Symfony's `ContainerBuilder`, which reads and writes the model's builder. */
export class BuilderObject extends BuilderStandIn {
  readonly context: LoadContext;
  readonly bag: ParameterBagObject;
  /** It is an extension's, which starts empty whatever other bundles there are. */
  readonly #isIsolated: boolean;

  constructor(context: LoadContext, code: Following, isIsolated = false) {
    super(`${DI}\\ContainerBuilder`, code);
    this.context = context;
    this.bag = new ParameterBagObject(context, code);
    this.#isIsolated = isIsolated;
  }

  /** Why a service that it lacks may still be in the real container. */
  get doubt(): Unknown | undefined {
    return this.code.isPartial && !this.#isIsolated
      ? new Unknown('a part of the application is not installed')
      : undefined;
  }

  /** What has been written for an extension, in order. */
  configsOf(alias: string): PhpArray {
    const configs = (this.context.builder.bundleConfig.get(alias) ?? []).map(({ value, condition }) => {
      const config = this.code.fromModel(value) ?? new PhpArray();
      return condition ? new Maybe(config, condition) : config;
    });
    return PhpArray.list(configs);
  }

  override call(method: string, call: Call): PhpValue {
    for (const transcript of this.code.transcripts) transcript.flush();
    const asStatic = BUILDER_METHODS.has(method)
      ? undefined
      : this.code.program.lineages.method(this.className, method);
    if (asStatic && 'native' in asStatic) return asStatic.native({ self: this, called: this.className }, call) ?? null;
    let failure: Unknown | undefined;
    const result = this.dispatch(BUILDER_METHODS, method, call, (cause) => {
      this.code.lose(cause, call.source);
      failure = cause.consequence();
    });
    return failure ?? result;
  }
}

/** A definition that the code has just made, and may change freely. */
export function createDefinitionObject(code: Following, parts: Partial<Definition>, source: Source): DefinitionObject {
  const object = code.objectOf(createDefinition(source, parts)) as DefinitionObject;
  object.born = code.program.run.suppositions.clock;
  return object;
}

export function createAliasObject(code: Following, target: string, source: Source): AliasObject {
  const object = new AliasObject({ target, origin: declaredAt(source) }, code);
  object.born = code.program.run.suppositions.clock;
  return object;
}

function setDefinition(container: BuilderObject, [id = null, given = null]: Given, source: Source): PhpValue {
  const object = known(given);
  if (!(object instanceof DefinitionObject)) throw new Unknown('the definition is not known');
  const { builder } = container.context;
  const { condition } = container;
  if (builder.definitions.get(toText(id)) === object.definition) return object;
  // The object may be a certain service already, which must not become conditional.
  const definition = condition && object.condition ? copyDefinition(object.definition) : object.definition;
  definition.source ??= source;
  declareDefinition(builder, toText(id), definition, condition);
  return object;
}

function register(parts: (given: PhpValue, source: Source) => Partial<Definition>): typeof setDefinition {
  return (container, [id = null, given = null], source) => {
    const isKnown = !(given instanceof Unknown);
    const object = createDefinitionObject(container.code, parts(isKnown ? given : null, source), source);
    if (!isKnown) container.code.markAltered(object.definition, source);
    return setDefinition(container, [id, object], source);
  };
}

function setAlias(
  { context, code, condition }: BuilderObject,
  [id = null, target = null]: Given,
  source: Source,
): PhpValue {
  const object = createAliasObject(code, toText(target), source);
  if (target instanceof AliasObject)
    Object.assign(object.alias, { public: target.alias.public, deprecated: target.alias.deprecated });
  declareAlias(context.builder, toText(id), object.alias, condition);
  return object;
}

function getDefinition({ context: { builder }, code, doubt }: BuilderObject, id: PhpValue, source: Source): PhpValue {
  if (id instanceof Unknown) {
    const cause = id.consequence();
    code.lose(cause, source);
    return cause;
  }
  const name = toText(id);
  // By then Symfony's references point past aliases, where ours keep each hop.
  const definition = code.isResolved ? builder.findDefinition(name) : builder.definitions.get(name);
  if (definition) return code.objectOf(definition);
  const { run } = code.program;
  if (!doubt) run.throwIfCaught(`${DI}\\Exception\\ServiceNotFoundException`);
  const cause = new Unknown(`the service "${name}" is not known`);
  // Under a condition, the service is likely absent just because that way is not taken.
  if (!run.suppositions.condition) code.lose(cause, source);
  return cause;
}

function has(...kinds: ('definitions' | 'aliases')[]): typeof setDefinition {
  return ({ context, doubt }, [given = null]) => {
    const id = toText(given);
    if (id === 'service_container') return kinds.includes('definitions');
    const found = kinds.map((kind) => context.builder[kind].get(id)).find(Boolean);
    if (!found) return (!context.builder.has(id) && doubt) || false;
    return found.conditional ? new Unknown(`whether "${id}" exists is not known`) : true;
  };
}

/** An array by id, in which an entry is as certain as its service. */
function byId<T extends Definition | Alias>(
  { doubt }: BuilderObject,
  entries: ReadonlyMap<string, T>,
  select: (entry: T) => PhpValue | undefined,
): PhpArray {
  const array = new PhpArray();
  array.doubt = doubt;
  entries.forEach((entry, id) => {
    const value = 'owner' in entry && entry.owner !== undefined ? undefined : select(entry);
    if (value !== undefined) array.set(id, entry.conditional ? new Maybe(value, entry.conditional) : value);
  });
  return array;
}

function findTagged(isResource: boolean): typeof setDefinition {
  return (container, [given = null]) => {
    const name = toText(given);
    return byId(container, container.context.builder.definitions, (definition) =>
      hasTag(definition, name) && hasTag(definition, 'container.excluded') === isResource
        ? usesOf(definition.tags, name)
        : undefined,
    );
  };
}

function addEach(add: typeof setDefinition): (container: BuilderObject, given: Given, source: Source) => void {
  return (container, [entries = null], source) => {
    for (const [id, entry] of expectArray(entries).entries) add(container, [id, presumed(entry)], source);
  };
}

function configure(position: 'first' | 'last'): (container: BuilderObject, given: Given, source: Source) => void {
  return ({ context, code, condition }, [name = null, config = null], source) =>
    configureBundle(context.builder, toText(name), code.toModel(config, source), position, condition);
}

const stated = (value: PhpValue, source: Source): Definition['class'] =>
  value === null ? undefined : { value: toText(value), origin: declaredAt(source) };

/** What only tells Symfony when to build the container again, or what to say about it. */
const passOver = (): void => {};

const BUILDER_METHODS = defineMethods<BuilderObject>({
  'register(id, class)': register((name, source) => ({ class: stated(name, source) })),
  'autowire(id, class)': register((name, source) => ({
    class: stated(name, source),
    autowire: { value: true, origin: declaredAt(source) },
  })),
  'registerChild(id, parent)': register((parent, source) => ({ parent: stated(parent, source) })),
  'setDefinition(id, definition)': setDefinition,
  'addDefinitions(definitions)': addEach(setDefinition),
  'getDefinition(id)': (container, [id = null], source) => getDefinition(container, id, source),
  'findDefinition(id)': (container, [id = null], source) =>
    getDefinition(
      container,
      id instanceof Unknown ? id : (container.context.builder.resolveAlias(toText(id)) ?? id),
      source,
    ),
  'getDefinitions()': (container) =>
    byId(container, container.context.builder.definitions, (definition) => container.code.objectOf(definition)),
  'removeDefinition(id)': ({ context, condition }, [id = null]) =>
    removeId(context.builder.definitions, toText(id), condition),
  'has(id)': has('definitions', 'aliases'),
  'hasDefinition(id)': has('definitions'),
  'findTaggedServiceIds(name)': findTagged(false),
  'findTaggedResourceIds(tagName)': findTagged(true),
  'findTags()': ({ context }) =>
    PhpArray.list(
      new Set([...context.builder.definitions.values()].flatMap(({ tags }) => tags.map(({ name }) => name))),
    ),
  'getServiceIds()': ({ context }) => PhpArray.list(context.builder.ids()),

  'setAlias(alias, id)': setAlias,
  'addAliases(aliases)': addEach(setAlias),
  'registerAliasForArgument(id, type, name)': (container, [id = null, type = null, name], source) =>
    setAlias(container, [argumentAliasOf(toText(type), toText(name ?? id)), id], source),
  'getAlias(id)': ({ context, code }, [id = null]) => {
    const alias = context.builder.aliases.get(toText(id));
    return alias ? new AliasObject(alias, code) : new Unknown(`the alias "${toText(id)}" is not known`);
  },
  'getAliases()': (container) =>
    byId(container, container.context.builder.aliases, (alias) => new AliasObject(alias, container.code)),
  'removeAlias(alias)': ({ context, condition }, [id = null]) =>
    removeId(context.builder.aliases, toText(id), condition),
  'hasAlias(id)': has('aliases'),

  'getParameterBag()': ({ bag }) => bag,
  'getParameter(name)': ({ bag }, [name = null]) => bag.get(toText(name)),
  'hasParameter(name)': ({ bag }, [name = null]) => bag.has(toText(name)),
  'setParameter(name, value)': ({ bag }, [name = null, value = null], source) => bag.set(toText(name), value, source),
  'resolveEnvPlaceholders(value, format, usedEnvs)': ({ bag, code }, [value = null, format], _, { slotAt }) => {
    const used = new PhpArray();
    const result = mapTexts(format === true ? bag.resolve(value) : known(value), (text) => {
      for (const [, name = ''] of text.matchAll(/%env\(([^)]*)\)%/g)) used.set(name, name);
      return format === true && text.includes(ENV_PREFIX)
        ? new Unknown('the environment is known only at run time')
        : text;
    });
    const slot = slotAt?.(2);
    if (slot) store(slot, used.size > 0 ? used : (slot.value ?? null), code.program.run);
    return result;
  },

  'registerForAutoconfiguration(interface)': ({ context, code, condition }, [type = null], source) => {
    const object = createDefinitionObject(code, {}, source);
    const { autoconfiguration } = context.builder;
    if (condition) code.lose(new Unknown('a rule depends on a condition that is not known'), source);
    else autoconfiguration.set(toText(type), [...(autoconfiguration.get(toText(type)) ?? []), object.definition]);
    return object;
  },
  'registerAttributeForAutoconfiguration(attributeClass, configurator)': (
    { code, condition },
    [type = null, rule = null],
  ) => {
    if (condition) throw new Unknown('a rule depends on a condition that is not known');
    code.attributeRules.set(toText(type), [...(code.attributeRules.get(toText(type)) ?? []), rule]);
  },
  'addCompilerPass(pass, type, priority)': ({ code }, [pass = null, phase = 'beforeOptimization', priority = 0]) =>
    code.addPass(known(pass), toText(phase) as Phase, toInteger(priority)),

  'registerExtension(extension)': ({ code, condition }, [extension = null], source) => {
    const alias = extension instanceof PhpObject ? extension.call('getalias', callWith(source)) : undefined;
    if (!(extension instanceof PhpObject) || typeof alias !== 'string') throw new Unknown('the extension is not known');
    code.extensions.set(alias, { object: extension, condition });
  },
  'hasExtension(name)': ({ code }, [name = null]) => {
    const extension = code.extensions.get(toText(name));
    const isKnown = extension ? !extension.condition : !code.isPartial;
    return isKnown ? extension !== undefined : new Unknown(`whether "${toText(name)}" is registered is not known`);
  },
  'getExtension(name)': ({ code }, [name = null], source) => {
    const extension = code.extensions.get(toText(name));
    const cause = new Unknown(`the extension "${toText(name)}" is not known`);
    if (!extension) code.lose(cause, source);
    return extension?.object ?? cause;
  },
  'getExtensions()': ({ code }) =>
    PhpArray.from(
      [...code.extensions].map(([alias, { object, condition }]) => [
        alias,
        condition ? new Maybe(object, condition) : object,
      ]),
    ),
  'loadFromExtension(extension, values)': configure('last'),
  'prependExtensionConfig(name, config)': configure('first'),
  'getExtensionConfig(name)': (container, [name = null]) => container.configsOf(toText(name)),

  'getReflectionClass(class)': ({ context, code, bag }, [given = null]) => {
    const name = toText(bag.resolve(given));
    return !name || typeExists(context, name) === false ? null : reflectClass(code.program, name);
  },
  'fileExists(path)': ({ context: { files } }, [given = null]) => files.exists(resolve(files.root, toText(given))),
  'isTrackingResources()': () => false,
  'addResource()': passOver,
  'addObjectResource()': passOver,
  'setResourceTracking()': passOver,
  'addExpressionLanguageProvider()': passOver,
  'addRemovedBindingIds()': passOver,
  'deprecateParameter()': passOver,
  'parameterCannotBeEmpty()': passOver,
  'log()': passOver,
});
