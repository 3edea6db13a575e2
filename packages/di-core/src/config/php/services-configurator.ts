import type { Source } from '../../model/origin.ts';
import { expectArray, toText } from '../../php/conversions.ts';
import { defineMethods } from '../../php/method-table.ts';
import { shortName } from '../../php/names.ts';
import { type Call, PhpArray, type PhpValue, Unknown } from '../../php/values.ts';
import { fields, ServiceReference } from './config-values.ts';
import { Draft, type Section } from './draft.ts';
import { DraftObject } from './draft-object.ts';
import { relativeToFile } from './paths.ts';
import { SERVICE_METHODS } from './service-methods.ts';
import { StandIn } from './stand-in.ts';
import type { Transcript } from './transcript.ts';

/** `$container->services()`. Each one has defaults and conditionals of its own. */
export class ServicesConfigurator extends StandIn {
  #defaults: Draft | undefined;
  readonly #conditionals = new Map<string, Draft>();
  #section: Section | undefined;

  constructor(transcript: Transcript) {
    super('ServicesConfigurator', transcript);
  }

  override call(method: string, call: Call): PhpValue {
    const result = this.fluently(SERVICES_METHODS, method, call);
    const isLost = result instanceof Unknown || (result === this && method !== 'remove');
    // The calls that were meant for the lost service are dropped with it, up to the next service of the chain.
    return isLost ? this.handleOn(new Draft(call.source)) : result;
  }

  handleOn(draft: Draft): PhpValue {
    return new EntryConfigurator(this, draft);
  }

  declare(id: string, values: Record<string, PhpValue | undefined>, source: Source): PhpValue {
    const draft = new Draft(source);
    for (const [key, value] of Object.entries(values)) draft.set(key, value, source);
    draft.section = this.#currentSection();
    this.transcript.declare(id, draft);
    return this.handleOn(draft);
  }

  /** Starts the defaults afresh, or the conditional for a type. */
  startRule(type: string | undefined, source: Source): PhpValue {
    const draft = new Draft(source);
    draft.onChange = () => {
      this.#section = undefined;
    };
    draft.onChange();
    if (type === undefined) this.#defaults = draft;
    else this.#conditionals.set(type, draft);
    return this.handleOn(draft);
  }

  #currentSection(): Section {
    if (this.#section) return this.#section;
    const conditionals = new PhpArray();
    for (const [type, draft] of this.#conditionals) conditionals.set(type, draft.snapshot(), draft.source);
    this.#section = fields({
      _defaults: this.#defaults?.snapshot(),
      _instanceof: this.transcript.run.charge(conditionals),
    });
    return this.#section;
  }
}

/**
 * What `set()` and its siblings return. Symfony registers a service when this object is destroyed, so one that is
 * kept in a variable comes after those declared meanwhile, which decides ties and what replaces what.
 */
class EntryConfigurator extends DraftObject {
  readonly #services: ServicesConfigurator;
  #holders = 0;
  #isPostponed = false;

  constructor(services: ServicesConfigurator, draft: Draft) {
    super('ServiceConfigurator', SERVICE_METHODS, draft, services.transcript);
    this.#services = services;
  }

  override call(method: string, call: Call): PhpValue {
    if (!SERVICES_METHODS.has(method)) return super.call(method, call);
    this.#register();
    return this.#services.call(method, call);
  }

  override retain(): void {
    const { fields, amendment } = this.draft;
    const isRegisteredAtOnce = amendment !== undefined || fields.entries.has('alias');
    if (this.#holders++ === 0 && !isRegisteredAtOnce) this.#isPostponed = this.transcript.postpone(this.draft);
  }

  override release(): void {
    if (--this.#holders === 0) this.#register();
  }

  #register(): void {
    if (this.#isPostponed) this.transcript.resume(this.draft);
    this.#isPostponed = false;
  }
}

function set(
  services: ServicesConfigurator,
  [id = null, className]: (PhpValue | undefined)[],
  source: Source,
): PhpValue {
  if (id !== null) return services.declare(toText(id), { class: className }, source);
  const name = services.transcript.anonymousId(shortName(toText(className ?? null)));
  return services.declare(name, { class: className, public: false }, source);
}

const SERVICES_METHODS = defineMethods<ServicesConfigurator>({
  'defaults()': (services, _, source) => services.startRule(undefined, source),
  'instanceof(fqcn)': (services, [type = null], source) => services.startRule(toText(type), source),
  'set(id, class)': set,
  '__invoke(id, class)': set,
  'alias(id, referencedId)': (services, [id = null, target = null], source) =>
    services.declare(toText(id), { alias: toText(target) }, source),
  'load(namespace, resource)': (services, [namespace = null, path = null], source) =>
    services.declare(
      toText(namespace),
      { resource: relativeToFile(services.transcript.context, toText(path)) },
      source,
    ),
  'stack(id, services)': (services, [id = null, layers = null], source) =>
    services.declare(toText(id), { stack: stackOf(expectArray(layers)) }, source),
  'get(id)': (services, [id = null], source) => services.handleOn(services.transcript.reopen(toText(id), source)),
  'remove(id)': ({ transcript }, [id = null]) => transcript.remove(toText(id)),
});

function stackOf(layers: PhpArray): PhpArray {
  const stack = layers.copy();
  for (const [key, layer] of layers.entries) {
    if (layer instanceof Unknown) throw layer;
    if (layer instanceof DraftObject) stack.set(key, layer.draft.fields);
    else if (layer instanceof ServiceReference) stack.set(key, fields({ alias: layer.id }));
  }
  return stack;
}
