import { typeKey } from '../../classes/ancestry.ts';
import { argumentName } from '../../classes/type-names.ts';
import { CONTAINER_TYPE } from '../../classes/typescript/export-name.ts';
import { isInventedId } from '../../model/invented-id.ts';
import { type Item, isKind } from '../../model/value.ts';
import { isBefore } from '../../model/version.ts';
import { type AliasEnds, aliasEndsOf, CONTAINER_ID } from '../alias-ends.ts';
import type { Compilation } from '../compilation.ts';
import { hasTypeArguments } from './type-arguments.ts';

/** What an argument asks for. */
export interface Need {
  /** A class, or several joined by '|' or '&'. */
  type: string;
  name?: string;
  /** The name comes from `#[Target]`, so the alias of the bare type will not do. */
  targeted?: boolean;
  /** TypeScript's more exact ids, which come before `type`: its type aliases, and then `instance`. */
  exact?: readonly string[];
  /** The type with its type arguments, which the service of the bare type must not contradict. */
  instance?: string;
}

/** Until 6.0, the container was an alias of these. */
const CONTAINER_TYPES = [
  'Psr\\Container\\ContainerInterface',
  'Symfony\\Component\\DependencyInjection\\ContainerInterface',
];

/** Finds the id that autowiring gives for a type. */
export class Providers {
  readonly #compilation: Compilation;
  readonly #endOf: AliasEnds;
  /** For each type: its `Type $name` aliases, as the name and the target. */
  readonly #named = new Map<string, Map<string, string>>();
  #instances: Map<string, string[]> | undefined;

  constructor(compilation: Compilation) {
    this.#compilation = compilation;
    this.#endOf = aliasEndsOf(compilation.builder);
    const { builder } = compilation;
    for (const id of builder.ids()) {
      if (!id.includes(' $')) continue;
      const [type = '', name] = id.split(' $');
      this.#named.set(type, (this.#named.get(type) ?? new Map()).set(name, builder.aliases.get(id)?.target ?? id));
    }
  }

  find(need: Need): string | undefined {
    const { type, name, targeted, exact, instance } = need;
    if (!exact) return this.#find(need);
    const types = [...exact, type];
    const named = name === undefined ? undefined : types.map((it) => this.#findNamed(it, name)).find((id) => id);
    if (named !== undefined || targeted) return named;
    const id = exact.find((it) => this.#isUsable(it)) ?? this.#find({ type });
    return id === type && instance !== undefined && !hasTypeArguments(this.#compilation, id, instance) ? undefined : id;
  }

  #find({ type, name, targeted }: Need): string | undefined {
    const { version } = this.#compilation.settings;
    const named = name === undefined ? undefined : this.#findNamed(type, name);
    if (named !== undefined || (targeted && !isBefore(version, 6, 3))) return named;
    const isContainer = type === CONTAINER_TYPE || (isBefore(version, 6) && CONTAINER_TYPES.includes(type));
    return this.#provider(type) ?? (isContainer ? CONTAINER_ID : undefined);
  }

  /** The argument names that have an alias of their own. */
  namesOf(type: string): string[] {
    return [...(this.#named.get(type)?.keys() ?? [])];
  }

  hasNames(type: string): boolean {
    return this.#named.has(type);
  }

  hasNamesAmong(items: readonly Item[]): boolean {
    return this.#named.size > 0 && items.some(({ value }) => isKind(value, 'reference') && this.hasNames(value.id));
  }

  /** The services whose class has the type. Autowiring does not choose among them; hints name them. */
  instancesOf(type: string): string[] {
    this.#instances ??= this.#indexInstances();
    return this.#instances.get(typeKey(type)) ?? [];
  }

  #findNamed(type: string, name: string): string | undefined {
    if (this.#named.size === 0 || (!this.#named.has(type) && !/[|&]/.test(type))) return undefined;
    const parsed = argumentName(name);
    const alias = this.#provider(type, ` $${name}`) ?? this.#provider(type, ` $${parsed}`);
    if (alias !== undefined) return alias;
    // The name may also be the id of a service that some named alias of the type leads to.
    const targets = [...(this.#named.get(type)?.values() ?? [])];
    return [name, parsed].find((id) => targets.includes(id) && this.#isUsable(id));
  }

  /** A union or an intersection is also provided where the aliases of all its parts agree. */
  #provider(type: string, suffix = ''): string | undefined {
    if (this.#isUsable(type + suffix)) return type + suffix;
    const { aliases } = this.#compilation.builder;
    const [first, ...others] = type.split(/[|&]/).map((part) => aliases.get(part + suffix)?.target);
    if (first === undefined || others.length === 0) return undefined;
    return others.every((target) => target === first) && this.#isUsable(first) ? first : undefined;
  }

  #isUsable(id: string): boolean {
    const { builder } = this.#compilation;
    const declared = builder.definitions.get(id);
    if (declared) return !declared.abstract?.value;
    const end = this.#endOf(id) ?? id;
    const definition = builder.definitions.get(end);
    return definition ? !definition.abstract?.value : builder.aliases.has(id) && !builder.excluded.has(end);
  }

  #indexInstances(): Map<string, string[]> {
    const { builder, classes } = this.#compilation;
    const instances = new Map<string, string[]>();
    for (const [id, definition] of builder.definitions) {
      const name = definition.declaredId ?? id;
      if (!definition.class || definition.abstract?.value || isInventedId(name)) continue;
      for (const type of classes.ancestry(definition.class.value).types.keys()) {
        const ids = instances.get(type);
        if (ids) ids.push(name);
        else instances.set(type, [name]);
      }
    }
    return instances;
  }
}
