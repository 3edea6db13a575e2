import { type Attribute, findAttributes, stringArgument } from '../../classes/attributes.ts';
import type { ClassInfo, StaticValue } from '../../classes/class-info.ts';
import { isStatic, itemsOf } from '../../classes/static-value.ts';
import { createDefinition, type Definition, FLAGS } from '../../model/definition.ts';
import type { SchemaContext } from '../context.ts';
import { readAttributeOptions } from './options.ts';

/** Turns a class's `#[Autoconfigure]` and its relatives into the rule for the services of that type, once. */
export function registerAutoconfiguration(context: SchemaContext, info: ClassInfo): void {
  const { builder, classes } = context;
  const attributes = findAttributes(classes, info, [
    'Autoconfigure',
    'AutoconfigureTag',
    'AutoconfigureResourceTag',
    'Lazy',
  ]);
  const known = attributes.length > 0 ? (builder.autoconfiguration.get(info.name) ?? []) : undefined;
  if (!known || known.some((template) => template.source === info.source)) return;
  const template = createDefinition(info.source);
  for (const attribute of attributes) {
    const options = optionsOf(info.name, attribute);
    if (isStatic(attribute.arguments.get('attributes'), 'unknown')) reportUnknownAttributes(context, attribute);
    merge(template, readAttributeOptions(context, info.name, '"_instanceof"', options, attribute.origin));
  }
  builder.autoconfiguration.set(info.name, [...known, template]);
}

function reportUnknownAttributes({ builder }: SchemaContext, { name, origin }: Attribute): void {
  builder.report({
    severity: 'warning',
    code: 'not-evaluated',
    message: `The attributes that ${name} gives its tag cannot be worked out.`,
    hint: 'The tag is shown without them.',
    source: origin.source,
  });
}

function optionsOf(className: string, attribute: Attribute): [string, StaticValue][] {
  const given = attribute.arguments;
  if (attribute.opaque) return [];
  if (attribute.name === 'Lazy') return [['lazy', given.get('lazy') ?? true]];
  if (attribute.name === 'Autoconfigure') {
    return [...given].map(([name, value]) => [name, /tags$/i.test(name) ? namedTags(className, value) : value]);
  }
  if (isStatic(given.get('name'), 'unknown')) return [];
  const tag = keyed(stringArgument(attribute, 'name') ?? className, arrayOrEmpty(given.get('attributes')));
  return [[attribute.name === 'AutoconfigureTag' ? 'tags' : 'resourceTags', keyed(0, tag)]];
}

/** A tag that is only a list of its attributes is named after the class. One that is not known is left out. */
function namedTags(className: string, tags: StaticValue): StaticValue {
  const items = itemsOf(tags).flatMap(({ key, value }) => {
    const [first, second] = itemsOf(value);
    if (isStatic(value, 'unknown')) return [];
    return { key, value: first?.key === 0 && !second ? keyed(className, first.value) : value };
  });
  return { kind: 'array', items };
}

function keyed(key: string | number, value: StaticValue): StaticValue {
  return { kind: 'array', items: [{ key, value }] };
}

function arrayOrEmpty(value: StaticValue | undefined): StaticValue {
  return { kind: 'array', items: itemsOf(value) };
}

function merge(template: Definition, options: Definition): void {
  for (const flag of FLAGS) template[flag] = options[flag] ?? template[flag];
  template.factory = options.factory ?? template.factory;
  template.configurator = options.configurator ?? template.configurator;
  template.scope = options.scope ?? template.scope;
  template.disposer = options.disposer ?? template.disposer;
  if (options.properties.length > 0) template.properties = options.properties;
  template.tags = [...template.tags, ...options.tags];
  template.calls = [...template.calls, ...options.calls];
  template.bindings = [...options.bindings, ...template.bindings];
}
