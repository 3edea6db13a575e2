import { findAttributes, stringArgument } from '../../classes/attributes.ts';
import type { ParameterInfo } from '../../classes/class-info.ts';
import { serviceType, soleClass } from '../../classes/type-names.ts';
import { type Definition, defer } from '../../model/definition.ts';
import { type Item, unknownValue, type Value } from '../../model/value.ts';
import { type Compilation, unlessPartial } from '../compilation.ts';
import { type Need, Providers } from './providers.ts';

/** The service that is being wired. */
export interface Site extends Compilation {
  providers: Providers;
  id: string;
  definition: Definition;
}

/** Something that receives a value: a method's parameter, or a property. */
export interface Slot extends ParameterInfo {
  /** 'Class::method()', or the class of a property. */
  owner: string;
  /** How many objects of dependencies it stands inside. */
  depth?: number;
}

/** A value with its reason, which becomes an item once it has a key. */
export type Wired = Omit<Item, 'key' | 'name' | 'overrides'>;

export interface Failure {
  /** Continues 'Cannot autowire "id": $name of Class::method()'. */
  reason: string;
  hint: string;
}

/** The services that a pass concerns, in turn, those that it adds on the way included. */
export function* sitesOf(compilation: Compilation, concerns: (definition: Definition) => unknown): Generator<Site> {
  const { builder, classes, settings } = compilation;
  if (!classes.reader) return;
  let providers: Providers | undefined;
  let batch = builder.where(concerns);
  while (batch.length > 0) {
    const { size } = builder.definitions;
    providers ??= new Providers(compilation);
    for (const [id, definition] of batch) yield { builder, classes, settings, providers, id, definition };
    const added = builder.definitions.size > size ? [...builder.definitions].slice(size) : [];
    batch = added.filter(([, definition]) => concerns(definition));
  }
}

export function slotOf(parameter: ParameterInfo, owner: string): Slot {
  // Spelled out, since a spread is several times slower and this runs for every argument.
  const { name, type, default: fallback, attributes, source } = parameter;
  return { name, type, default: fallback, attributes, source, owner };
}

export function needOf({ classes }: Compilation, slot: ParameterInfo): Need {
  const target = slot.attributes.length > 0 ? findAttributes(classes, slot, ['Target'])[0] : undefined;
  const name = (target && stringArgument(target, 'name')) ?? slot.name;
  const sole = soleClass(slot.type);
  const instance = sole?.instance;
  const aliases = sole?.aliases;
  const exact = instance === undefined ? aliases : [...(aliases ?? []), instance];
  return { type: serviceType(slot.type), name, targeted: target !== undefined, exact, instance };
}

/**
 * Notes a failure, which counts only if the service is used. In a partial input a compiler pass may yet supply the
 * argument, so it is a warning there.
 */
export function fail(site: Site, slot: Slot, { reason, hint }: Failure): Value {
  defer(site.definition, {
    severity: unlessPartial(site),
    code: 'autowire-failed',
    message: `Cannot autowire "${site.definition.declaredId ?? site.id}": $${slot.name} of ${slot.owner} ${reason}.`,
    hint,
    cause: reason.startsWith('needs') ? reason : `$${slot.name} ${reason}`,
    ids: [site.id],
    // A constructor that is built into PHP stands in no file.
    source: slot.source?.file ? slot.source : site.definition.source,
  });
  return unknownValue('Autowiring found no value.');
}
