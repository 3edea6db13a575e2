import { type Definition, hasTag, type MethodCall } from '../model/definition.ts';
import type { Origin } from '../model/origin.ts';
import { type Item, isKind, isScalar } from '../model/value.ts';
import { isBefore } from '../model/version.ts';
import { counterpartOf, flagOf, hasSameClass, isSameCallable, isSameTag, pairCalls, tagHolders } from './annotate.ts';
import { compareValues } from './compare-values.ts';
import { entryUnder, isInvented, ownTags } from './declarations.ts';
import { isAltered, type Merge } from './merge.ts';

/** One of the app's services, as its files declare it and as the dump has it. */
interface Pair {
  merge: Merge;
  name: string;
  stated: Definition;
  dumped: Definition;
}

/**
 * Puts what the app's files state outright in the place of what the dump has, and names the fields that differed.
 * Compiler passes change services too, so a default, a gap or a placeholder contradicts nothing.
 */
export function updateService(merge: Merge, name: string, dumped: Definition, stated: Definition): string[] {
  const pair: Pair = { merge, name, stated, dumped };
  const updates = {
    class: updateClass,
    public: () => updateVisibility(merge, name),
    factory: updateFactory,
    arguments: updateArguments,
    properties: updateProperties,
    calls: updateCalls,
    tags: updateTags,
  };
  const changed = Object.entries(updates).filter(([field, update]) => !isAltered(merge, name, field) && update(pair));
  return [...changed.map(([field]) => field), ...updateFlags(pair)];
}

/** Passes make services public by their tags, whatever the config says. */
export function updateVisibility({ app, dump }: Merge, name: string): boolean {
  const stated = entryUnder(app.builder, name)?.public;
  const entry = entryUnder(dump.builder, name);
  if (!entry || stated?.origin.kind !== 'declared' || stated.value === (entry.public?.value ?? false)) return false;
  if (!stated.value && dump.builder.findDefinition(name)?.tags.length) return false;
  entry.public = stated;
  return true;
}

function updateClass({ stated, dumped }: Pair): boolean {
  if (!stated.class || stated.class.value.includes('%') || hasSameClass(stated, dumped)) return false;
  dumped.class = stated.class;
  return true;
}

function updateFlags({ stated, dumped }: Pair): string[] {
  const flags = (['abstract', 'lazy', 'shared', 'synthetic'] as const).filter(
    (flag) => stated[flag]?.origin.kind === 'declared' && stated[flag].value !== flagOf(dumped, flag),
  );
  for (const flag of flags) dumped[flag] = stated[flag];
  if (!stated.deprecated || dumped.deprecated) return flags;
  dumped.deprecated = stated.deprecated;
  return [...flags, 'deprecated'];
}

function updateFactory({ merge, stated: { factory }, dumped }: Pair): boolean {
  if (factory?.origin.kind !== 'declared') return false;
  if (dumped.factory && isSameCallable(merge, factory.value, dumped.factory.value)) return false;
  dumped.factory = factory;
  return true;
}

function updateArguments(pair: Pair): boolean {
  const { merge, stated, dumped } = pair;
  // The positions depend on a parent that only the dump has; and FrameworkBundle rewrites a cache pool's arguments.
  if (stated.incomplete || hasTag(dumped, 'cache.pool')) return false;
  const parameters =
    stated.class && !stated.factory && merge.classes.method(stated.class.value, '__construct')?.parameters;
  const count =
    parameters && !parameters.at(-1)?.variadic ? Math.max(parameters.length, stated.arguments.length) : Infinity;
  const taken = dumped.arguments.filter(({ key }) => typeof key !== 'number' || key < count);
  const updated = updatedItems(pair, stated.arguments, taken);
  if (!updated && taken.length === dumped.arguments.length) return false;
  dumped.arguments = updated ?? taken;
  return true;
}

function updateProperties(pair: Pair): boolean {
  const updated = updatedItems(pair, pair.stated.properties, pair.dumped.properties);
  if (updated) pair.dumped.properties = updated;
  return updated !== undefined;
}

function updateCalls(pair: Pair): boolean {
  const { merge, stated, dumped } = pair;
  // Symfony drops a call that has an optional reference to nothing.
  const isDropped = (call: MethodCall): boolean =>
    call.arguments.some(
      ({ value }) => isKind(value, 'reference') && value.onInvalid === 'ignore' && !merge.dump.builder.has(value.id),
    );
  let changed = false;
  const calls = stated.incomplete ? [] : stated.calls.filter((call) => !isDropped(call));
  for (const [call, counterpart] of pairCalls(calls, dumped.calls)) {
    if (!isWritten(call.origin)) continue;
    const updated = counterpart ? updatedItems(pair, call.arguments, counterpart.arguments) : call.arguments;
    if (!updated) continue;
    if (counterpart) counterpart.arguments = updated;
    else dumped.calls = [...dumped.calls, call];
    changed = true;
  }
  return changed;
}

function updateTags({ merge, name, stated, dumped }: Pair): boolean {
  const [, ...outer] = tagHolders(merge, name, dumped);
  const own = ownTags(stated);
  const lacking = own.filter((tag) => {
    if (!isWritten(tag.origin) || tag.name.startsWith('container.')) return false;
    // A decorator's own tags of a name replace those that it would take over.
    return !dumped.tags.some((other) => isSameTag(tag, other)) && !outer.some((holder) => hasTag(holder, tag.name));
  });
  const isOutdated = (tag: Definition['tags'][number]): boolean =>
    lacking.some((other) => other.name === tag.name) && !own.some((other) => isSameTag(other, tag));
  dumped.tags = [...dumped.tags.filter((tag) => !isOutdated(tag)), ...lacking];
  return lacking.length > 0;
}

/** `undefined` where no item contradicts the dump. Once one does, positions may have shifted, so all are taken. */
function updatedItems(pair: Pair, stated: readonly Item[], dumped: readonly Item[]): Item[] | undefined {
  if (!stated.some((item) => contradicts(pair, item, counterpartOf(item, dumped)))) return undefined;
  const items = new Set(dumped);
  for (const item of stated) {
    const counterpart = counterpartOf(item, dumped);
    const isOpen = counterpart && compareValues(pair.merge, item.value, counterpart.value) === 'open';
    if (isOpen && !contradicts(pair, item, counterpart)) continue;
    if (counterpart) items.delete(counterpart);
    items.add(item);
  }
  return [...items];
}

function contradicts(pair: Pair, item: Item, counterpart: Item | undefined): boolean {
  const { merge, dumped } = pair;
  const { app, dump } = merge;
  const { value, origin } = item;
  if (item.parameters?.some((name) => !name.startsWith('env(') && !app.builder.parameters.has(name))) return true;
  const isOptional = isKind(value, 'reference') && value.onInvalid !== undefined;
  if (origin?.kind === 'autowire' && (isScalar(value) || isKind(value, 'array') || dumped.abstract?.value))
    return false;
  if (!counterpart) {
    // Symfony stops wiring a service at its first failure, and leaves out what is optional and absent.
    if (!isWritten(origin) && mayHaveFailed(pair)) return false;
    return !isOptional || dump.builder.has(value.id);
  }
  if (compareValues(merge, value, counterpart.value) !== 'different') return false;
  if (origin?.kind !== 'autowire') return true;
  if (!isKind(value, 'reference') || !isKind(counterpart.value, 'reference')) return false;
  return !mayBeWiredByBundle(merge, origin.via ?? value.id, counterpart.value.id);
}

/** A bundle's named alias or binding may have won over the type, but only with a service of that type. */
function mayBeWiredByBundle({ dump, classes, endOf }: Merge, type: string, injected: string): boolean {
  const className = dump.builder.findDefinition(injected)?.class?.value;
  if (className === undefined || /[|&]/.test(type)) return true;
  const fits = classes.isSubtype(className, type);
  if (fits === 'yes' || fits === 'no') return fits === 'yes';
  // Without the classes, only the dump's own aliases can show that it is.
  const isNamedAlias = (id: string): boolean => id.startsWith(`${type} $`) && endOf(id) === endOf(injected);
  return isInvented(injected) || [...dump.builder.aliases.keys()].some(isNamedAlias);
}

/** A dump before Symfony 6.3 records no failure. There, one that did not stop the build is the likeliest reason. */
function mayHaveFailed({ merge, stated, dumped }: Pair): boolean {
  if (hasTag(dumped, 'container.error')) return true;
  return isBefore(merge.settings.version, 6, 3) && (!merge.used.has(dumped) || stated.deferred !== undefined);
}

/** Written in the config for this service, rather than worked out by us from its class. */
function isWritten(origin: Origin | undefined): boolean {
  return origin !== undefined && ['declared', 'parent', 'instanceof', 'defaults'].includes(origin.kind);
}
