import type { Source } from '../../model/origin.ts';
import type { Settings } from '../../model/settings.ts';
import { isKind } from '../../model/value.ts';
import { isBefore } from '../../model/version.ts';
import { toText } from '../../php/conversions.ts';
import { LIBRARY } from '../../php/library/index.ts';
import { defineMethods, type Given } from '../../php/method-table.ts';
import { shortName } from '../../php/names.ts';
import { type Call, Instance, PhpArray, PhpObject, type PhpValue, Unknown } from '../../php/values.ts';
import {
  EnvPlaceholder,
  fields,
  invalidBehaviorOf,
  ModelValue,
  modelValueOf,
  ParameterPlaceholder,
  ServiceReference,
  Tagged,
} from './config-values.ts';
import { createContainerBuilder } from './container-builder.ts';
import { createDefinitionObject } from './definition-methods.ts';
import { Draft } from './draft.ts';
import { DraftObject } from './draft-object.ts';
import { createFileLoader } from './file-loader.ts';
import { SERVICE_METHODS } from './service-methods.ts';
import type { Transcript } from './transcript.ts';

type Maker = (transcript: Transcript, given: Given, source: Source) => PhpValue;

type PlainMaker = (_: unknown, given: Given, source: Source) => PhpValue;

const service: PlainMaker = (_, [id = null, onInvalid]) =>
  new ServiceReference(toText(id), invalidBehaviorOf(onInvalid));
const parameter: PlainMaker = (_, [name = null]) => new ParameterPlaceholder(toText(name));
const expression: PlainMaker = (_, [text = null]) => new ModelValue({ kind: 'expression', text: toText(text) });
const child: Maker = (transcript, [parent], source) => createDefinitionObject(transcript, { parent }, source);

const loader: Maker = (transcript, [, locator]) =>
  createFileLoader(transcript, locator instanceof Instance ? locator.creation.arguments.values()[0] : locator);

const inlineService: Maker = (transcript, [className], source) => {
  const draft = new Draft(source);
  draft.set('class', className, source);
  return new DraftObject('InlineServiceConfigurator', SERVICE_METHODS, draft, transcript);
};

function tagged(tag: string): PlainMaker {
  return (_, [content = new PhpArray()]) => new Tagged(tag, content);
}

function taggedServices(tag: 'tagged_iterator' | 'tagged_locator'): PlainMaker {
  return (_, [name = null, indexBy, ...rest]) => {
    // Since 8.1 the two method names may be left out, so that the exclusions come third.
    const [indexMethod, priorityMethod, exclude, excludeSelf] =
      rest[0] instanceof PhpArray ? [undefined, undefined, ...rest] : rest;
    const query = fields({
      tag: toText(name),
      index_by: indexBy,
      default_index_method: indexMethod,
      default_priority_method: priorityMethod,
      exclude,
      exclude_self: excludeSelf,
    });
    return new Tagged(tag, query);
  };
}

const classMap: PlainMaker = (_, [name = null, indexBy, exclude]) =>
  new Tagged('tagged_class_map', fields({ tag: toText(name), index_by: indexBy, exclude }));

function locatorOf(values: PhpValue): PhpValue {
  if (values instanceof Tagged) return new Tagged('tagged_locator', values.content);
  const iterator = (values instanceof PhpObject && modelValueOf(values)) || null;
  return isKind(iterator, 'iterator')
    ? new ModelValue({ ...iterator, kind: 'locator' })
    : new Tagged('service_locator', values);
}

const TAG_QUERY = 'tag, indexAttribute, defaultIndexMethod, defaultPriorityMethod, exclude, excludeSelf';

/** The functions of the configurator's namespace, under their present and former names. */
const FUNCTIONS = defineMethods<unknown>({
  'service(serviceId)': service,
  'ref(id)': service,
  'service_closure(serviceId)': (_, [id = null]) => new ServiceReference(toText(id), undefined, { as: 'closure' }),
  'lazy_proxy(serviceId, interfaces)': (_, [id = null]) => new ServiceReference(toText(id), undefined, { as: 'lazy' }),
  'param(name)': parameter,
  'env(name)': (_, [name = null]) => new EnvPlaceholder(toText(name)),
  'expr(expression)': expression,
  'abstract_arg(description)': tagged('abstract'),
  'closure(callable)': tagged('closure'),
  'env_closure(value, default)': (_, [text = null, fallback]) =>
    new Tagged('env_closure', fields({ 0: text, 1: fallback })),
  'iterator(values)': tagged('iterator'),
  'service_locator(values)': tagged('service_locator'),
  'tagged_class_map(tag, indexAttribute, exclude)': classMap,
  'tagged(tag)': taggedServices('tagged_iterator'),
  [`tagged_iterator(${TAG_QUERY})`]: taggedServices('tagged_iterator'),
  [`tagged_locator(${TAG_QUERY})`]: taggedServices('tagged_locator'),
});

/** Symfony's classes for values in arguments, by short name. */
const ARGUMENTS = defineMethods<unknown>({
  'Reference(id, invalidBehavior)': service,
  'TypedReference(id, type, invalidBehavior)': (_, [id, , onInvalid], source) => service(_, [id, onInvalid], source),
  'ReferenceConfigurator(id)': service,
  'Parameter(id)': parameter,
  'Expression(expression)': expression,
  'AbstractArgument(text)': tagged('abstract'),
  'BoundArgument(value)': (_, [value = null]) => value,
  'TaggedClassMapArgument(tag, indexAttribute, exclude)': classMap,
  'LazyProxyArgument(reference, interfaces)': tagged('lazy_proxy'),
  'IteratorArgument(values)': tagged('iterator'),
  'ServiceClosureArgument(value)': tagged('service_closure'),
  'ServiceLocatorArgument(values)': (_, [values = new PhpArray()]) => locatorOf(values),
  'TaggedIteratorArgument(tag, indexAttribute, defaultIndexMethod, needsIndexes, defaultPriorityMethod, exclude, excludeSelf)':
    (_, given, source) => taggedServices('tagged_iterator')(_, given.toSpliced(3, 1), source),
});

/** Symfony's other classes that config code instantiates. */
const CONSTRUCTORS = defineMethods<Transcript>({
  'ContainerBuilder()': createContainerBuilder,
  'Definition(class, arguments)': (transcript, [className, given], source) =>
    createDefinitionObject(transcript, { class: className, arguments: given }, source),
  'ChildDefinition(parent)': child,
  'DefinitionDecorator(parent)': child,
  'Alias(id, public)': (transcript, [id = null, isPublic], source) =>
    createDefinitionObject(transcript, { alias: toText(id), public: isPublic }, source),
  'PhpFileLoader(container, locator)': loader,
  'XmlFileLoader(container, locator)': loader,
  'YamlFileLoader(container, locator)': loader,
  'IniFileLoader(container, locator)': loader,
});

const CONFIGURATOR_NAMESPACE = 'symfony\\component\\dependencyinjection\\loader\\configurator\\';

/** `name` is qualified and in lower case. Gives `undefined` for any function but the configurator's. */
export function callConfiguratorFunction(name: string, call: Call, transcript?: Transcript): PhpValue | undefined {
  if (!name.startsWith(CONFIGURATOR_NAMESPACE)) return undefined;
  const short = shortName(name);
  if (short !== 'inline_service' && short !== 'inline') return FUNCTIONS.get(short)?.(undefined, call);
  return transcript && inlineService(transcript, call.arguments.values(), call.source);
}

export function createArgument(className: string, call: Call): PhpValue | undefined {
  return ARGUMENTS.get(shortName(className).toLowerCase())?.(undefined, call);
}

export function createSymfonyObject(className: string, call: Call, transcript: Transcript): PhpValue | undefined {
  return CONSTRUCTORS.get(shortName(className).toLowerCase())?.(transcript, call) ?? createArgument(className, call);
}

/** `service()` and `inline_service()` took the place of `ref()` and `inline()` in Symfony 5.1, which 6.0 dropped. */
export function functionExists(name: string, { version }: Settings): PhpValue {
  const short = name.toLowerCase().replace(CONFIGURATOR_NAMESPACE, '');
  if (version && (short === 'service' || short === 'inline_service')) return !isBefore(version, 5, 1);
  if (version && (short === 'ref' || short === 'inline')) return isBefore(version, 6);
  return LIBRARY.has(short) || new Unknown(`whether ${name}() exists is not known`);
}
