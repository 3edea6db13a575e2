import { copyDefinition, type Definition } from '../../model/definition.ts';
import { isSameData } from '../../model/same-data.ts';
import type { Settings } from '../../model/settings.ts';
import type { Item } from '../../model/value.ts';
import { aliasEndsOf } from '../alias-ends.ts';
import type { Compilation } from '../compilation.ts';
import { type DefinitionState, stateComparer, stateOf } from './definition-state.ts';
import { type Lineage, lineageOf, needsOf } from './wiring-inputs.ts';

interface KeptService {
  /** As it stood before autowiring. */
  state: DefinitionState;
  lineage: Lineage | undefined;
  /** Absent where its wiring depends on more than its state, its lineage and the ids that it `needs`. */
  arguments: readonly Item[] | undefined;
  needs: readonly string[];
}

/** The services that earlier compiles have wired and found faultless, with all that this depended on. */
export class KeptWiring {
  readonly #services = new Map<string, KeptService>();
  #aliases = new Map<string, { target: string; end: string | undefined }>();
  #settings: Settings | undefined;
  /** The services of the running compile that were not settled, with a copy of how they stood. */
  #open: { kept: KeptService; declared: Definition; definition: Definition }[] = [];

  /** Marks as `settled`, and gives its arguments to, each service that depends on nothing that has changed. */
  settle(compilation: Compilation): void {
    const settings = { ...compilation.settings, ownerOf: undefined };
    if (!isSameData(settings, this.#settings)) this.#services.clear();
    this.#settings = settings;

    const changed = new Set<string>();
    const services = this.#compareServices(compilation, changed);
    this.#compareAliases(compilation, changed);
    // The alias 'Type $name' may give an argument of that type another service.
    for (const id of [...changed]) if (id.includes(' $')) changed.add(id.slice(0, id.indexOf(' $')));

    const isChanged = (id: string): boolean => changed.has(id);
    this.#open = [];
    let at = 0;
    compilation.builder.definitions.forEach((definition) => {
      const kept = services[at++] as KeptService;
      if (kept.arguments && !kept.needs.some(isChanged)) {
        definition.arguments = kept.arguments;
        compilation.builder.settle(definition);
      } else {
        kept.arguments = undefined;
        if (kept.lineage) this.#open.push({ kept, declared: copyDefinition(definition), definition });
      }
    });
  }

  /** A cycle is found only from a service that is not settled, so its members are not kept. */
  dropCycles(ids: ReadonlySet<string>): void {
    const members = new Set([...ids].flatMap((id) => this.#services.get(id) ?? []));
    for (const kept of members) kept.arguments = undefined;
    if (members.size > 0) this.#open = this.#open.filter(({ kept }) => !members.has(kept));
  }

  /** Takes note of the services that have just been wired and checked. */
  keep(compilation: Compilation): void {
    const { builder } = compilation;
    const endOf = aliasEndsOf(builder);
    const resolve = (id: string): Definition | undefined => {
      const end = endOf(id);
      // A service that was added on the way is not watched for changes.
      return end !== undefined && this.#services.has(end) ? builder.definitions.get(end) : undefined;
    };
    for (const { kept, declared, definition } of this.#open.splice(0)) {
      const needs = needsOf(compilation, declared, definition, resolve);
      kept.arguments = needs && definition.arguments;
      kept.needs = needs ?? [];
    }
  }

  /** Gives what is kept of each service, in their order. */
  #compareServices(compilation: Compilation, changed: Set<string>): KeptService[] {
    const { definitions } = compilation.builder;
    const isInState = stateComparer();
    const services: KeptService[] = [];
    definitions.forEach((definition, id) => {
      const lineage = lineageOf(compilation, definition);
      let kept = this.#services.get(id);
      if (!kept || !isInState(kept.state, definition) || !isSameLineage(kept.lineage, lineage)) {
        kept = { state: stateOf(definition), lineage, arguments: undefined, needs: [] };
        this.#services.set(id, kept);
        changed.add(id);
      }
      services.push(kept);
    });
    for (const id of this.#services.size > definitions.size ? this.#services.keys() : []) {
      if (definitions.has(id)) continue;
      this.#services.delete(id);
      changed.add(id);
    }
    return services;
  }

  #compareAliases({ builder }: Compilation, changed: Set<string>): void {
    const endOf = aliasEndsOf(builder);
    const before = this.#aliases;
    this.#aliases = new Map();
    for (const [id, { target }] of builder.aliases) {
      const end = endOf(id);
      const kept = before.get(id);
      if (kept?.target !== target || kept.end !== end || changed.has(end ?? '')) changed.add(id);
      this.#aliases.set(id, { target, end });
    }
    for (const id of before.keys()) if (!builder.aliases.has(id)) changed.add(id);
  }
}

function isSameLineage(before: Lineage | undefined, after: Lineage | undefined): boolean {
  if (!before || !after) return before === after;
  return before.length === after.length && before.every((facts, at) => facts === after[at]);
}
