import type { Callable, Definition } from '../../../model/definition.ts';
import type { Fact, Source } from '../../../model/origin.ts';
import { type Item, isCollection, isKind, type Value } from '../../../model/value.ts';
import { mapList, mapValue, replaceItems, replaceValues } from '../../../model/walk.ts';
import type { Compilation } from '../../compilation.ts';

type Rename = (name: string, source: Source | undefined) => string;

/** A TypeScript class can be imported by many paths. Rewrites each of them to the class's canonical name. */
export function resolveExportNames({ builder, classes: { reader } }: Compilation): void {
  if (!reader?.canonicalName) return;
  // A name may have type arguments, or a '::member', and be followed by ' $argument'.
  const rename: Rename = (text, source) =>
    text.includes('#')
      ? text.replace(/^[^#]*#[^\s:<]+(?:<.*>|::\S+)?/, (name) => reader.canonicalName?.(name, source) ?? name)
      : text;

  for (const definition of builder.definitions.values()) renameInside(definition, rename);
  for (const templates of builder.autoconfiguration.values()) for (const it of templates) renameInside(it, rename);
  for (const alias of builder.aliases.values()) alias.target = rename(alias.target, alias.origin.source);
  for (const parameter of builder.parameters.values()) {
    parameter.value = mapValue(parameter.value, (value) =>
      renameValue(value, (name) => rename(name, parameter.origin.source)),
    );
  }
  for (const id of renameKeys(builder.aliases, (id, alias) => rename(id, alias.origin.source)))
    builder.definitions.delete(id);
  for (const id of renameKeys(builder.definitions, (id, { source }) => rename(id, source))) builder.aliases.delete(id);
  for (const [type, templates] of [...builder.autoconfiguration]) {
    const name = rename(type, templates[0]?.source);
    if (name === type) continue;
    builder.autoconfiguration.delete(type);
    builder.autoconfiguration.set(name, [...(builder.autoconfiguration.get(name) ?? []), ...templates]);
  }
}

/** Returns the new keys. If two keys become one, the later value wins, at the earlier position. */
function renameKeys<T>(map: Map<string, T>, rename: (key: string, value: T) => string): string[] {
  const entries = [...map].map(([key, value]) => ({ key, value, name: rename(key, value) }));
  const changed = entries.filter(({ key, name }) => key !== name).map(({ name }) => name);
  if (changed.length === 0) return changed;
  map.clear();
  for (const { name, value } of entries) map.set(name, value);
  return changed;
}

function renameInside(definition: Definition, renameAt: Rename): void {
  const rename = (name: string): string => renameAt(name, definition.source);
  const text = (fact: Fact<string>): Fact<string> => ({ ...fact, value: rename(fact.value) });
  const callable = ({ value, origin }: Fact<Callable>): Fact<Callable> => {
    if (value.kind === 'function') return { origin, value: { ...value, name: renameAt(value.name, origin.source) } };
    return { origin, value: value.kind === 'static' && value.class ? { ...value, class: rename(value.class) } : value };
  };
  const keyed = <T extends Item>(item: T): T =>
    typeof item.key === 'string' && item.key.includes('#') ? { ...item, key: rename(item.key) } : item;

  definition.class &&= text(definition.class);
  definition.parent &&= text(definition.parent);
  definition.factory &&= callable(definition.factory);
  definition.configurator &&= callable(definition.configurator);
  if (definition.disposer?.value.kind === 'function') {
    const { value, origin } = definition.disposer;
    definition.disposer = { origin, value: { ...value, name: renameAt(value.name, origin.source) } };
  }
  definition.decorates &&= { ...definition.decorates, id: rename(definition.decorates.id) };
  if (definition.owner !== undefined) definition.owner = rename(definition.owner);
  replaceItems(definition, keyed);
  replaceValues(definition, (value) => renameValue(value, rename));
  definition.bindings = mapList(definition.bindings, (binding) => {
    return { ...keyed(binding), value: mapValue(binding.value, (part) => renameValue(part, rename)) };
  });
  for (const layer of definition.stack ?? []) renameInside(layer, renameAt);
  // The services of one file share its rules, so these are renamed in place.
  const conditionals = definition.conditionals as Map<string, Definition> | undefined;
  for (const template of conditionals?.values() ?? []) renameInside(template, renameAt);
  if (conditionals) renameKeys(conditionals, rename);
}

function renameValue(value: Value, rename: (name: string) => string): Value {
  if (isKind(value, 'reference')) return rename(value.id) === value.id ? value : { ...value, id: rename(value.id) };
  // The constant that holds a token is meant here, and not the id that the token stands for.
  if (isKind(value, 'constant') || isKind(value, 'enum'))
    return rename(value.name).includes('#') ? { ...value, name: rename(value.name) } : value;
  if (!isCollection(value) || !value.tagged?.exclude) return value;
  return { ...value, tagged: { ...value.tagged, exclude: value.tagged.exclude.map(rename) } };
}
