import { argumentName } from '../../classes/type-names.ts';
import type { Builder } from '../../model/builder.ts';
import { placeText, type Source } from '../../model/origin.ts';
import { quotedList } from '../../model/quoted-list.ts';
import { didYouMean } from '../../model/suggest.ts';
import { secondImplementation } from '../causes/lost-alias.ts';
import type { Need } from './providers.ts';
import type { Failure, Site } from './site.ts';
import { statedInstances } from './type-arguments.ts';

/** Types that carry data. No bundle registers a service under one of them. */
const DATA_TYPES = [
  /^(?:Date\w+|Closure|Throwable|\w*Exception|stdClass|Spl\w+|Traversable|Stringable|\w+Enum)$/,
  /^Symfony\\Component\\(?:HttpFoundation\\(?:Request|Response)|Uid\\U\w+)$/,
  /^Doctrine\\(?:ORM\\Query(?:Builder)?|Common\\Collections\\\w*Collection)$/,
];
const MAX_LISTED = 8;

/**
 * Whether a service from outside the input may provide a type that no known service does. An application's own types
 * are for its own config to register, and all of that is in the input.
 */
export function mayBeExternal(site: Site, { type }: Need): boolean {
  if (site.settings.isWhole || isData(site, type)) return false;
  return !site.settings.application || type.split(/[|&()]/).some((part) => part !== '' && !isOwn(site, part));
}

/** The id that a bundle would have to register. */
export function externalId({ type, name, targeted }: Need): string {
  return targeted && name ? `${type} $${argumentName(name)}` : type;
}

/** Whether the type is meant to be something other than a service. */
function isData(site: Site, type: string): boolean {
  if (DATA_TYPES.some((pattern) => pattern.test(type))) return true;
  return exclusionOf(site.builder, type) !== undefined || site.classes.find(type)?.kind === 'enum';
}

export function explainMissing(site: Site, need: Need): Failure {
  const { name = '', targeted, exact } = need;
  // A utility type such as ReturnType is no id, but an alias of it is.
  const type = (need.type.startsWith('globalThis#') ? exact?.[0] : need.instance) ?? need.type;
  const { builder, classes, providers } = site;
  const byHand = `set $${argumentName(name)} under "arguments" or "bind"`;
  if (targeted) {
    return {
      reason: `has the target "${name}", but there is no alias "${externalId({ type, name, targeted })}"`,
      hint: hintForTarget(builder, name, providers.namesOf(type)) ?? 'Declare that alias.',
    };
  }
  const needs = `needs "${type}"`;
  const exclusion = exclusionOf(builder, type);
  if (exclusion) {
    const reason = `${needs}, which is excluded at ${placeText(exclusion)}`;
    return { reason, hint: `Register it as a service, or ${byHand}.` };
  }
  if (builder.has(type))
    return { reason: `${needs}, which is abstract`, hint: `Alias the type to a service, or ${byHand}.` };
  const instances = providers.instancesOf(type);
  if (instances.some((id) => id !== site.id)) {
    const choice = `${instances.length === 1 ? '' : 'one of '}${quotedList(instances, MAX_LISTED)}`;
    const hint = secondImplementation(site, type, instances) ?? `Alias "${type}" to ${choice}.`;
    return { reason: `${needs}, but no service or alias has that id`, hint };
  }
  const others = type === need.instance && builder.has(need.type) ? statedInstances(site, need.type, need.type) : [];
  if (others.length > 0) {
    const reason = `${needs}, but the service of "${need.type}" is a ${quotedList(others, MAX_LISTED)}`;
    return { reason, hint: `Write a class that implements it, or alias "${type}" to a service.` };
  }
  if (!/[|&]/.test(type) && !classes.find(type)) {
    return { reason: `${needs}, a type that is not found`, hint: 'Check its spelling, and that it is imported.' };
  }
  return { reason: `${needs}, but no service has that type`, hint: `Register one, or ${byHand}.` };
}

/** For a `Target` that names no alias. `names` are the targets that its type has. */
export function hintForTarget(builder: Builder, target: string, names: readonly string[]): string | undefined {
  if (builder.has(target)) {
    return `Target takes the name of a named alias, not an id. "${target}" is an id, so use Autowire(service: '${target}').`;
  }
  const all = names.length > 0 ? `The targets of this type are ${quotedList(names, MAX_LISTED)}.` : undefined;
  return didYouMean(argumentName(target), names) ?? all;
}

export function isOwn({ classes }: Site, type: string): boolean {
  const file = classes.find(type)?.source?.file ?? classes.missingFile(type);
  return file !== undefined && !/(?:^|\/)(?:vendor|node_modules|\.\.)\//.test(file);
}

/** A class is excluded by its own name or by any of its namespaces. */
export function exclusionOf(builder: Builder, type: string): Source | undefined {
  for (let end = type.length; end > 0; end = type.lastIndexOf('\\', end - 1)) {
    const source = builder.excluded.get(type.slice(0, end));
    if (source) return source;
  }
  return undefined;
}
