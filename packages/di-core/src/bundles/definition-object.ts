import { isDeepStrictEqual } from 'node:util';
import { callableOf } from '../config/schema/callables.ts';
import {
  type Callable,
  changedCopy,
  type Definition,
  type Flag,
  hasTag,
  type MethodCall,
  type Tag,
  type TagAttribute,
} from '../model/definition.ts';
import { declaredAt, type Source } from '../model/origin.ts';
import { type Item, isCollection, reference, type Value } from '../model/value.ts';
import { expectArray, toBoolean, toInteger, toKey, toText } from '../php/conversions.ts';
import { defineMethods, type Given } from '../php/method-table.ts';
import { type Call, type Key, known, PhpArray, type PhpValue, presumed, Unknown } from '../php/values.ts';
import { BuilderStandIn, isQuery } from './builder-stand-in.ts';
import { deprecation, fact, isPublicByDefault } from './facts.ts';
import type { Following } from './following.ts';
import { fromPlainData, toPlainData } from './plain-data.ts';
import { DI } from './symfony-names.ts';

/** `ContainerInterface::NULL_ON_INVALID_REFERENCE` and `IGNORE_ON_INVALID_REFERENCE`. */
const ON_INVALID = new Map<PhpValue, 'null' | 'ignore'>([
  [2, 'null'],
  [3, 'ignore'],
]);

/** A `Definition` or a `ChildDefinition`, which reads and writes the model's own. */
export class DefinitionObject extends BuilderStandIn {
  readonly definition: Definition;
  /** What `clearTag()` took off. A pass that puts a tag back as it was has not declared it. */
  readonly clearedTags: Tag[] = [];

  constructor(definition: Definition, code: Following) {
    super(`${DI}\\${definition.parent && !code.isResolved ? 'ChildDefinition' : 'Definition'}`, code);
    this.definition = definition;
  }

  /** As an argument, it is an anonymous service. */
  get value(): Value {
    return reference(this.code.inlineIdOf(this.definition));
  }

  get isChild(): boolean {
    return this.definition.parent !== undefined && !this.code.isResolved;
  }

  override call(method: string, call: Call): PhpValue {
    const alter = (): void => this.code.markAltered(this.definition, call.source);
    if (isQuery(method) || this.mayChange) return this.dispatch(DEFINITION_METHODS, method, call, alter);
    alter();
    return this;
  }

  /** What is certain is not changed by code that may not run. */
  get mayChange(): boolean {
    return !this.condition || this.definition.conditional !== undefined;
  }

  override clone(): PhpValue {
    const copy = this.code.objectOf(changedCopy(this.definition, { replaced: undefined, owner: undefined }));
    copy.born = this.code.program.run.suppositions.clock;
    return copy;
  }
}

type Method = (target: DefinitionObject, given: Given, source: Source) => PhpValue;
type Change = (target: DefinitionObject, given: Given, source: Source) => void;

const setText =
  (field: 'class' | 'parent' | 'file'): Change =>
  ({ definition }, [value = null], source) => {
    definition[field] = known(value) === null ? undefined : fact(toText(value), source);
  };

const setFlag =
  (flag: Flag): Change =>
  ({ definition }, [value = true], source) => {
    definition[flag] = fact(toBoolean(value), source);
  };

const getFlag =
  (flag: Flag, fallback = false): Method =>
  ({ definition }) =>
    definition[flag]?.value ?? fallback;

const setCallable =
  (field: 'factory' | 'configurator'): Change =>
  ({ definition, code }, [given = null], source) => {
    const callable = callableOf(code.toModel(known(given), source));
    if (given !== null && !callable) throw new Unknown('the callable is not known');
    definition[field] = callable && fact(callable, source);
  };

function fromCallable(code: Following, callable: Callable | undefined): PhpValue {
  if (!callable) return null;
  if (callable.kind === 'function') return callable.name;
  if (callable.kind === 'expression') return `@=${callable.text}`;
  const owner = callable.kind === 'service' ? code.fromModel(callable.service) : (callable.class ?? null);
  return PhpArray.list([owner, callable.method]);
}

function toItems(code: Following, values: PhpValue, source: Source): Item[] {
  const array = code.toModel(expectArray(values), source);
  return isCollection(array) ? array.items : [];
}

const fromItems = (code: Following, items: readonly Item[]): PhpValue =>
  code.fromModel({ kind: 'array', items: [...items] });

function withItem(items: readonly Item[], item: Item): Item[] {
  const at = items.findIndex(({ key }) => key === item.key);
  return at < 0 ? [...items, item] : items.with(at, item);
}

function setArgument({ definition, code }: DefinitionObject, key: Key, value: PhpValue, source: Source): void {
  const item = { key, value: code.toModel(value, source), origin: declaredAt(source) };
  definition.arguments = withItem(definition.arguments, item);
}

function getArgument(target: DefinitionObject, index: Key): PhpValue {
  const { definition, code } = target;
  const itemAt = (key: Key): Item | undefined => definition.arguments.find((it) => it.key === key);
  const item = itemAt(`index_${index}`) ?? itemAt(index);
  if (!item) return new Unknown(`the argument ${index} is not set`);
  return code.fromModel(item.value, (value) => {
    if (target.mayChange) definition.arguments = withItem(definition.arguments, { ...item, value });
    else code.markAltered(definition, code.program.source);
  });
}

function toCall(code: Following, [method = null, values, returnsClone = false]: Given, source: Source): MethodCall {
  const given = values instanceof Unknown ? PhpArray.list([values]) : (values ?? new PhpArray());
  return {
    method: toText(method),
    arguments: toItems(code, given, source),
    returnsClone: toBoolean(returnsClone) || undefined,
    origin: declaredAt(source),
  };
}

function addTag(
  { definition, code, clearedTags }: DefinitionObject,
  [name = null, given]: Given,
  source: Source,
): void {
  const attributes: Record<string, TagAttribute> = {};
  const tag: Tag = { name: toText(name), attributes, origin: declaredAt(source) };
  definition.tags = [...definition.tags, tag];
  for (const [key, value] of expectArray(given ?? new PhpArray()).entries) {
    attributes[key] = toPlainData(value, () => code.markAltered(definition, source));
  }
  const cleared = clearedTags.find((old) => old.name === tag.name && isDeepStrictEqual(old.attributes, attributes));
  if (cleared) tag.origin = cleared.origin;
}

/** The attributes of each use of a tag. */
export function usesOf(tags: readonly Tag[], name: string): PhpArray {
  const uses = new PhpArray();
  for (const tag of tags) if (tag.name === name) uses.set(undefined, fromPlainData(tag.attributes), tag.origin.source);
  return uses;
}

const DEFINITION_METHODS = defineMethods<DefinitionObject>({
  'setClass(class)': setText('class'),
  'setParent(parent)': setText('parent'),
  'setFile(file)': setText('file'),
  'getClass()': ({ definition }) => definition.class?.value ?? null,
  'getParent()': ({ definition }) => definition.parent?.value ?? null,
  'getFile()': ({ definition }) => definition.file?.value ?? null,

  'setPublic(boolean)': setFlag('public'),
  'setPrivate(boolean)': (target, [isPrivate = true], source) =>
    setFlag('public')(target, [!toBoolean(isPrivate)], source),
  'setAbstract(boolean)': setFlag('abstract'),
  'setAutowired(autowired)': setFlag('autowire'),
  'setAutoconfigured(autoconfigured)': setFlag('autoconfigure'),
  'setLazy(lazy)': setFlag('lazy'),
  'setShared(shared)': setFlag('shared'),
  'setSynthetic(boolean)': (target, given, source) => {
    setFlag('synthetic')(target, given, source);
    target.definition.public ??= fact(true, source);
  },
  'isPublic()': ({ definition, code }) => definition.public?.value ?? isPublicByDefault(code),
  'isPrivate()': ({ definition, code }) => !(definition.public?.value ?? isPublicByDefault(code)),
  'isAbstract()': getFlag('abstract'),
  'isAutowired()': getFlag('autowire'),
  'isAutoconfigured()': getFlag('autoconfigure'),
  'isLazy()': getFlag('lazy'),
  'isShared()': getFlag('shared', true),
  'isSynthetic()': getFlag('synthetic'),

  'setArguments(arguments)': ({ definition, code }, [values = null], source) => {
    definition.arguments = toItems(code, values, source);
  },
  'addArgument(argument)': (target, [value = null], source) => {
    const positions = target.definition.arguments.map(({ key }) => (typeof key === 'number' ? key : -1));
    setArgument(target, Math.max(-1, ...positions) + 1, value, source);
  },
  'setArgument(key, value)': (target, [key = null, value = null], source) =>
    setArgument(target, toKey(key), value, source),
  'replaceArgument(index, argument)': (target, [index = null, value = null], source) =>
    setArgument(target, target.isChild && typeof index === 'number' ? `index_${index}` : toKey(index), value, source),
  'getArguments()': (target) => {
    const values = new PhpArray();
    for (const { key, origin } of target.definition.arguments)
      values.set(key, getArgument(target, key), origin?.source);
    return values;
  },
  'getArgument(index)': (target, [index = null]) => getArgument(target, toKey(index)),

  'setProperties(properties)': ({ definition, code }, [values = null], source) => {
    definition.properties = toItems(code, values, source);
  },
  'setProperty(name, value)': ({ definition, code }, [name = null, value = null], source) => {
    const item = { key: toText(name), value: code.toModel(value, source), origin: declaredAt(source) };
    definition.properties = withItem(definition.properties, item);
  },
  'getProperties()': ({ definition, code }) => fromItems(code, definition.properties),
  'setBindings(bindings)': ({ definition, code }, [values = null], source) => {
    definition.bindings = toItems(code, values, source).map(({ key, value }) => {
      const origin = definition.bindings.find((binding) => binding.key === key)?.origin ?? declaredAt(source);
      return { key: String(key), value, origin };
    });
  },
  'getBindings()': ({ definition, code }) => fromItems(code, definition.bindings),

  'addMethodCall(method, arguments, returnsClone)': ({ definition, code }, given, source) => {
    definition.calls = [...definition.calls, toCall(code, given, source)];
  },
  'setMethodCalls(calls)': ({ definition, code }, [given = new PhpArray()], source) => {
    const calls = expectArray(given);
    definition.calls = [...calls.entries].map(([key, call]) =>
      toCall(code, expectArray(presumed(call)).values(), calls.sourceAt(key) ?? source),
    );
  },
  'removeMethodCall(method)': ({ definition }, [name = null]) => {
    definition.calls = definition.calls.filter(({ method }) => method !== toText(name));
  },
  'hasMethodCall(method)': ({ definition }, [name = null]) =>
    definition.calls.some(({ method }) => method === toText(name)),
  'getMethodCalls()': ({ definition, code }) => {
    const calls = new PhpArray();
    for (const { method, arguments: items, returnsClone, origin } of definition.calls) {
      calls.set(
        undefined,
        PhpArray.list([method, fromItems(code, items), ...(returnsClone ? [true] : [])]),
        origin.source,
      );
    }
    return calls;
  },

  'setFactory(factory)': setCallable('factory'),
  'setConfigurator(configurator)': setCallable('configurator'),
  'getFactory()': ({ definition, code }) => fromCallable(code, definition.factory?.value),
  'getConfigurator()': ({ definition, code }) => fromCallable(code, definition.configurator?.value),

  'addTag(name, attributes)': addTag,
  'addResourceTag(name, attributes)': (target, given, source) => {
    addTag(target, given, source);
    addTag(target, ['container.excluded'], source);
  },
  'setTags(tags)': (target, [tags = null], source) => {
    const all = expectArray(tags);
    target.definition.tags = [];
    for (const [name, uses] of all.entries) {
      const list = expectArray(presumed(uses));
      for (const [key, attributes] of list.entries)
        addTag(target, [name, presumed(attributes)], list.sourceAt(key) ?? source);
    }
  },
  'clearTag(name)': ({ definition, clearedTags }, [name = null]) => {
    clearedTags.push(...definition.tags.filter((tag) => tag.name === toText(name)));
    definition.tags = definition.tags.filter((tag) => tag.name !== toText(name));
  },
  'clearTags()': ({ definition }) => {
    definition.tags = [];
  },
  'hasTag(name)': ({ definition }, [name = null]) => hasTag(definition, toText(name)),
  'getTag(name)': ({ definition }, [name = null]) => usesOf(definition.tags, toText(name)),
  'getTags()': ({ definition: { tags } }) => PhpArray.from(tags.map(({ name }) => [name, usesOf(tags, name)])),

  'setDecoratedService(id, renamedId, priority, invalidBehavior)': ({ definition }, given, source) => {
    const [id = null, innerId = null, priority = 0, onInvalid = null] = given;
    definition.decorates =
      known(id) === null
        ? undefined
        : {
            id: toText(id),
            innerId: toText(innerId) || undefined,
            priority: priority instanceof Unknown ? null : toInteger(priority),
            onInvalid: ON_INVALID.get(onInvalid),
            origin: declaredAt(source),
          };
  },
  'getDecoratedService()': ({ definition: { decorates }, code }) =>
    decorates && !code.isResolved
      ? PhpArray.list([
          decorates.id,
          decorates.innerId ?? null,
          decorates.priority ?? new Unknown('the priority is not known'),
        ])
      : null,

  'setDeprecated(package, version, message)': ({ definition }, given, source) => {
    definition.deprecated = deprecation(given, 'service', source);
  },
  'isDeprecated()': ({ definition }) => definition.deprecated !== undefined,
  // Such an error counts only where the service is used, and the bundle has seen to it that it is not.
  'addError(error)': () => {},
  'hasErrors()': () => false,
  'getErrors()': () => new PhpArray(),
});
