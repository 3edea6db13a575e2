import type { Source } from '../../model/origin.ts';
import { expectArray, toArray, toBoolean, toKey, toText } from '../../php/conversions.ts';
import { defineMethods } from '../../php/method-table.ts';
import { PhpArray, type PhpValue, Unknown } from '../../php/values.ts';
import { Draft } from './draft.ts';
import { DraftObject } from './draft-object.ts';
import {
  addCall,
  addTag,
  decorate,
  deprecate,
  setArguments,
  setCallable,
  setEntry,
  setField,
  setParent,
} from './service-fields.ts';
import type { Transcript } from './transcript.ts';

export function handleOnDefinition(draft: Draft, transcript: Transcript): DraftObject {
  return new DraftObject('Definition', DEFINITION_METHODS, draft, transcript);
}

/** A `Definition` or an `Alias` that is not registered yet. */
export function createDefinitionObject(
  transcript: Transcript,
  values: Record<string, PhpValue | undefined>,
  source: Source,
): DraftObject {
  const draft = new Draft(source);
  const { arguments: given, ...others } = values;
  for (const [key, value] of Object.entries(others)) draft.set(key, value, source);
  if (given !== undefined) draft.replace('arguments', given, source);
  draft.isChild = values.parent !== undefined;
  return handleOnDefinition(draft, transcript);
}

/** The methods of `Definition`, `ChildDefinition` and `Alias`, from Symfony 2 on. */
const DEFINITION_METHODS = defineMethods<DraftObject>({
  'setClass(class)': setField('class'),
  'setParent(parent)': setParent,
  'setFile(file)': setField('file'),
  'setScope(scope)': setField('scope'),
  'setPublic(boolean)': setField('public'),
  'setPrivate(boolean)': ({ draft }, [isPrivate = true], source) => draft.set('public', !toBoolean(isPrivate), source),
  'setAbstract(boolean)': setField('abstract'),
  'setAutowired(autowired)': setField('autowire'),
  'setAutoconfigured(autoconfigured)': setField('autoconfigure'),
  'setLazy(lazy)': setField('lazy'),
  'setShared(shared)': setField('shared'),
  'setSynthetic(boolean)': setField('synthetic'),
  'setArguments(arguments)': setArguments,
  'addArgument(argument)': ({ draft }, [value = null], source) => draft.setArgument(draft.nextArgument, value, source),
  'setArgument(key, value)': ({ draft }, [key = null, value = null], source) =>
    draft.setArgument(toKey(key), value, source),
  'replaceArgument(index, argument)': ({ draft }, [index = null, value = null], source) =>
    draft.setArgument(draft.isChild && typeof index === 'number' ? `index_${index}` : toKey(index), value, source),
  'setBindings(bindings)': setField('bind'),
  'setProperty(name, value)': setEntry('properties'),
  'setProperties(properties)': ({ draft }, [values = null], source) => draft.replace('properties', values, source),
  'setOverriddenGetter(name, returnValue)': setEntry('getters'),
  'addMethodCall(method, arguments, returnsClone)': addCall,
  'setMethodCalls(calls)': (target, [calls = new PhpArray()], source) => {
    target.draft.replace('calls', new PhpArray(), source);
    for (const call of expectArray(calls).values()) addCall(target, expectArray(call).values(), source);
  },
  'removeMethodCall(method)': ({ draft }, [method = null]) => draft.remove('calls', toText(method)),
  'setFactory(factory)': setCallable('factory'),
  'setFactoryClass(factoryClass)': setField('factory_class'),
  'setFactoryService(factoryService)': setField('factory_service'),
  'setFactoryMethod(factoryMethod)': setField('factory_method'),
  'setConfigurator(configurator)': setCallable('configurator'),
  'addTag(name, attributes)': addTag('tags'),
  'addResourceTag(name, attributes)': addTag('resource_tags'),
  'setTags(tags)': (target, [tags = null], source) => {
    target.draft.replace('tags', new PhpArray(), source);
    for (const [name, uses] of expectArray(tags).entries) {
      for (const attributes of toArray(uses).values()) addTag('tags')(target, [name, attributes], source);
    }
  },
  'clearTag(name)': ({ draft }, [name = null]) => draft.remove('tags', toText(name)),
  'clearTags()': ({ draft }, _, source) => draft.replace('tags', new PhpArray(), source),
  'setDecoratedService(id, renamedId, priority, invalidBehavior)': decorate('decorates'),
  'setDeprecated(package, version, message)': deprecate,
  'getClass()': ({ draft, transcript }) =>
    draft.fields.get('class') ??
    transcript.context.builder.definitions.get(draft.id ?? '')?.class?.value ??
    new Unknown('the definition states no class'),
});
