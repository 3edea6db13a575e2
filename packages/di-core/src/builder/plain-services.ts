import type { Builder } from '../model/builder.ts';
import type { Definition } from '../model/definition.ts';
import { dependenciesOf } from '../model/dependencies.ts';
import { isScalar, type Value } from '../model/value.ts';
import { type PlannedService, plainService } from '../runtime/plan/plan.ts';
import { literal, type Term } from '../runtime/plan/term.ts';
import { isMarkedScoped } from '../runtime/scoped-classes.ts';
import { classNamed } from './class-names.ts';

/** A longer row of dependencies is left to the planner, which keeps it from overflowing the stack. */
const MAX_HEIGHT = 150;

/**
 * A plain service is a `new` of a class that was handed over, with literals and other plain services as its arguments.
 * No pass would change it or find fault with it, so it is planned at once, and the passes run on the others alone.
 * That is most of the start of a large container that is wired by hand.
 */
export class PlainServices {
  readonly planned = new Map<string, PlannedService>();
  readonly #builder: Builder;
  /** By id, the length of its longest row of dependencies; infinite for a service that is not plain. */
  readonly #heights = new Map<string, number>();

  constructor(builder: Builder) {
    this.#builder = builder;
    for (const { decorates, parent } of builder.definitions.values()) {
      if (decorates) this.#heights.set(decorates.id, Infinity).set(decorates.innerId ?? decorates.id, Infinity);
      if (parent) this.#heights.set(builder.resolveAlias(parent.value) ?? '', Infinity);
    }
    for (const id of builder.definitions.keys()) this.#heightOf(id, 0);
  }

  /** The definitions that the passes must see. */
  others(): Definition[] {
    const others: Definition[] = [];
    for (const [id, definition] of this.#builder.definitions) if (!this.planned.has(id)) others.push(definition);
    return others;
  }

  /** Takes the plain services out of the model while `runPasses` works. Of one that another names, a stub stays. */
  runWithout(runPasses: () => void): void {
    const { definitions } = this.#builder;
    const named = this.#idsNamedByOthers();
    if (!named) {
      this.planned.clear();
      runPasses();
      return;
    }
    const before = new Map(definitions);
    for (const id of this.planned.keys()) {
      if (named.has(id)) definitions.set(id, { ...(before.get(id) as Definition), arguments: [] });
      else definitions.delete(id);
    }
    runPasses();
    // The order of declaration stays.
    const after = new Map(definitions);
    definitions.clear();
    before.forEach((original, id) => {
      const definition = this.planned.has(id) ? original : after.get(id);
      if (definition) definitions.set(id, definition);
    });
    for (const [id, definition] of after) if (!definitions.has(id)) definitions.set(id, definition);
  }

  /** `undefined` where a pass may look for any id: to suggest one for a typo, or because a tag tells it to. */
  #idsNamedByOthers(): Set<string> | undefined {
    const others = this.others();
    if (others.some(({ tags }) => tags.some(({ name }) => /^container\.|^auto_alias$/.test(name)))) return undefined;
    const named = new Set([...this.#builder.aliases.values()].map(({ target }) => target));
    for (const definition of others) {
      const ids = [
        definition.parent?.value,
        definition.decorates?.id,
        ...dependenciesOf(definition).map(({ id }) => id),
      ];
      for (const id of ids) if (id !== undefined && !/\.inner$|^service_container$/.test(id)) named.add(id);
    }
    return [...named].every((id) => this.#builder.has(id)) ? named : undefined;
  }

  #heightOf(id: string, depth: number): number {
    const known = this.#heights.get(id);
    if (known !== undefined) return known;
    // A cycle meets this mark.
    this.#heights.set(id, Infinity);
    const definition = this.#builder.definitions.get(id);
    const name = definition?.class?.value ?? '';
    if (!definition || depth > MAX_HEIGHT || !isBare(definition) || !isPlainClass(name) || id.endsWith('.inner'))
      return Infinity;

    let height = 0;
    const terms: Term[] = [];
    for (const { key, value } of definition.arguments) {
      const term = key === terms.length ? termOf(value) : undefined;
      if (term?.kind === 'service') height = Math.max(height, this.#heightOf(term.id, depth + 1) + 1);
      if (!term || height > MAX_HEIGHT) return Infinity;
      terms.push(term);
    }
    const create: Term = { kind: 'new', class: { kind: 'export', name }, arguments: terms, getters: [], accessors: [] };
    this.planned.set(id, plainService(id, create, definition.shared?.value ?? true));
    this.#heights.set(id, height);
    return height;
  }
}

/** Whether it states nothing but a class, arguments, and whether it is public and shared. */
function isBare(it: Definition): boolean {
  const lists = it.properties.length + it.getters.length + it.calls.length + it.tags.length + it.bindings.length;
  const flags = it.abstract ?? it.lazy ?? it.synthetic ?? it.autowire ?? it.autoconfigure ?? it.deprecated;
  return (
    lists === 0 && !(flags ?? it.parent ?? it.factory ?? it.configurator ?? it.decorates ?? it.scope ?? it.disposer)
  );
}

function isPlainClass(name: string): boolean {
  let type = classNamed(name)?.value;
  if (!type) return false;
  while (type && !isMarkedScoped(type)) type = Object.getPrototypeOf(type);
  return !type;
}

function termOf(value: Value): Term | undefined {
  if (isScalar(value)) return typeof value === 'string' && value.includes('%') ? undefined : literal(value);
  if (value.kind === 'object') return literal(value.object);
  return value.kind === 'reference' && !value.as && !value.onInvalid ? { kind: 'service', id: value.id } : undefined;
}
