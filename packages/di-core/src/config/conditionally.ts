import { isDeepStrictEqual } from 'node:util';
import { Builder } from '../model/builder.ts';
import type { Alias, Definition, Parameter } from '../model/definition.ts';
import type { Alteration, Condition } from '../model/uncertainty.ts';
import { unknownValue, type Value } from '../model/value.ts';
import type { LoadContext } from './context.ts';

const UNDECIDED = unknownValue('It depends on a condition that is not known.');

/** Each place counts once, though a loop may pass it often. */
export function addAlteration(target: Definition | Alias, alteration: Alteration): void {
  const { file, line } = alteration.source;
  if (target.alteredBy?.some(({ source }) => source.file === file && source.line === line)) return;
  target.alteredBy = [...(target.alteredBy ?? []), alteration];
}

/** Under a condition, a declaration never takes the place of an earlier one: that one is marked instead. */
function admits(builder: Builder, id: string, declared: Definition | Alias, condition: Condition | undefined): boolean {
  declared.conditional ??= condition;
  const earlier = builder.definitions.get(id) ?? builder.aliases.get(id);
  if (!declared.conditional || !earlier) return true;
  addAlteration(earlier, { source: declared.conditional.source });
  return false;
}

export function declareDefinition(builder: Builder, id: string, definition: Definition, condition?: Condition): void {
  if (!admits(builder, id, definition, condition)) return;
  const { replaced } = definition;
  builder.setDefinition(id, definition);
  definition.replaced ??= replaced;
}

export function declareAlias(builder: Builder, id: string, alias: Alias, condition?: Condition): void {
  if (!admits(builder, id, alias, condition)) return;
  const { replaced } = alias;
  builder.setAlias(id, alias);
  alias.replaced ??= replaced;
}

export function declareParameter(builder: Builder, name: string, parameter: Parameter, condition?: Condition): void {
  const earlier = builder.parameters.get(name);
  const conditional = parameter.conditional ?? condition;
  if (!conditional || !earlier) builder.setParameter(name, { ...parameter, conditional });
  else if (!isDeepStrictEqual(earlier.value, parameter.value))
    builder.parameters.set(name, { ...earlier, value: UNDECIDED });
}

/** What may have been removed exists only under that condition. */
export function removeId(declared: Map<string, Definition | Alias>, id: string, condition?: Condition): void {
  const entry = declared.get(id);
  if (entry && condition) entry.conditional ??= condition;
  else declared.delete(id);
}

/** Adds to a bundle's config. Under a condition, the options that it would change become unknown. */
export function configureBundle(
  builder: Builder,
  alias: string,
  value: Value,
  position: 'first' | 'last',
  condition?: Condition,
): void {
  const config = { value, condition };
  const others = builder.bundleConfig.get(alias) ?? [];
  builder.bundleConfig.set(alias, position === 'first' ? [config, ...others] : [...others, config]);
}

/** A container of its own, which starts with another's parameters and nothing else. */
export function isolated<Context extends LoadContext>(context: Context): Context {
  const builder = new Builder();
  for (const [name, parameter] of context.builder.parameters) builder.parameters.set(name, parameter);
  return { ...context, builder };
}

/** Adds what an isolated container has gained. What stands under a condition causes no problems. */
export function mergeBuilder(target: Builder, source: Builder, condition?: Condition): void {
  for (const [id, definition] of source.definitions) declareDefinition(target, id, definition, condition);
  for (const [id, alias] of source.aliases) declareAlias(target, id, alias, condition);
  for (const [name, parameter] of source.parameters) {
    if (target.parameters.get(name) !== parameter) declareParameter(target, name, parameter, condition);
  }
  for (const [alias, configs] of source.bundleConfig) {
    for (const config of configs) configureBundle(target, alias, config.value, 'last', config.condition ?? condition);
  }
  for (const [name, place] of source.excluded) target.excluded.set(name, place);
  target.gaps.push(...source.gaps);
  if (condition && source.autoconfiguration.size > 0) {
    target.gaps.push({
      kind: 'not-followed',
      subject: 'autoconfiguration under a condition',
      source: condition.source,
    });
  }
  if (condition) return;
  for (const [type, rules] of source.autoconfiguration) {
    target.autoconfiguration.set(type, [...(target.autoconfiguration.get(type) ?? []), ...rules]);
  }
  for (const diagnostic of source.diagnostics) target.report(diagnostic);
}

/** Reads config that counts only if a condition holds, where there is one. */
export function conditionally<Context extends LoadContext>(
  context: Context,
  condition: Condition | undefined,
  read: (context: Context) => void,
): void {
  const inner = condition ? isolated(context) : context;
  read(inner);
  if (condition) mergeBuilder(context.builder, inner.builder, condition);
}
