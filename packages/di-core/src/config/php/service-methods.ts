import { toKey } from '../../php/conversions.ts';
import { defineMethods } from '../../php/method-table.ts';
import type { DraftObject } from './draft-object.ts';
import { relativeToFile } from './paths.ts';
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

/** The fluent methods of a service. Which of them a rule or an alias may have is checked with the keys. */
export const SERVICE_METHODS = defineMethods<DraftObject>({
  'class(class)': setField('class'),
  'parent(parent)': setParent,
  'file(file)': setField('file'),
  'public()': setField('public', true),
  'private()': setField('public', false),
  'abstract(abstract)': setField('abstract', true),
  'autowire(autowired)': setField('autowire', true),
  'autoconfigure(autoconfigured)': setField('autoconfigure', true),
  'lazy(lazy)': setField('lazy', true),
  'share(shared)': setField('shared', true),
  'synthetic(synthetic)': setField('synthetic', true),
  'args(arguments)': setArguments,
  'arg(key, value)': ({ draft }, [key = null, value = null], source) => draft.setArgument(toKey(key), value, source),
  'bind(nameOrFqcn, valueOrRef)': setEntry('bind'),
  'property(name, value)': setEntry('properties'),
  'call(method, arguments, returnsClone)': addCall,
  'factory(factory)': setCallable('factory'),
  'constructor(constructor)': setField('constructor'),
  'fromCallable(callable)': setCallable('from_callable'),
  'configurator(configurator)': setCallable('configurator'),
  'tag(name, attributes)': addTag('tags'),
  'resourceTag(name, attributes)': addTag('resource_tags'),
  'decorate(id, renamedId, priority, invalidBehavior)': decorate('decorates'),
  'decorateTag(tag, priority, invalidBehavior)': (target, [tag, priority, onInvalid], source) =>
    decorate('decorates_tag')(target, [tag, undefined, priority, onInvalid], source),
  'deprecate(package, version, message)': deprecate,
  'exclude(excludes)': ({ draft, transcript }, [excludes = null], source) =>
    draft.set('exclude', relativeToFile(transcript.context, excludes), source),
});
