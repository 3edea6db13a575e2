import { type AliasEnds, aliasEndsOf } from '../compiler/alias-ends.ts';
import type { Builder } from '../model/builder.ts';
import type { Decoration, Definition } from '../model/definition.ts';
import { dependenciesOf } from '../model/dependencies.ts';

/** The decorations that the files declare under an id. Bundles may have several, of which one was loaded. */
export type DeclaredDecorations = (name: string) => readonly Decoration[];

export interface Layer {
  id: string;
  /** The id that it was declared under. */
  name: string;
  definition: Definition;
  innerId: string;
}

/** Decorators that a dump shows to wrap the same thing. */
export interface Group {
  /** Not recorded where an alias was decorated. */
  id?: string;
  /** The id that the original was renamed to. Recorded since Symfony 6.3. */
  originalId?: string;
  /** The ids that lead to the outermost layer and may be the decorated one. */
  candidates: string[];
  /** Outermost first. */
  layers: Layer[];
}

/** Finds a dump's decorators by their ids: `X` is one where `X.inner` exists. Gives renamed services their names back. */
export function findLayers(builder: Builder, declared: DeclaredDecorations): Group[] {
  return new LayerSearch(builder, declared).run();
}

/** Gives the id that the original was declared under. Where an inner id was decorated, the group around it ends too. */
function close(open: Group[]): string | undefined {
  let id = open.pop()?.id;
  while (id !== undefined && open.at(-1)?.layers.at(-1)?.innerId === id) id = open.pop()?.id;
  return id;
}

class LayerSearch {
  readonly #builder: Builder;
  readonly #declared: DeclaredDecorations;
  readonly #endOf: AliasEnds;
  /** The groups that the dump names, by their outermost layer. */
  readonly #named = new Map<string, Group>();
  readonly #aliasesOf = new Map<string, string[]>();
  readonly #visited = new Set<string>();
  readonly #groups: Group[] = [];

  constructor(builder: Builder, declared: DeclaredDecorations) {
    this.#builder = builder;
    this.#declared = declared;
    this.#endOf = aliasEndsOf(builder);
  }

  run(): Group[] {
    const { aliases, definitions } = this.#builder;
    const innerIds = new Set(this.#builder.ids().flatMap((name) => this.#innerIdOf(name) ?? []));
    this.#nameGroups();
    const taken = new Set([...innerIds, ...[...this.#named.values()].map((group) => group.id)]);
    for (const [id, { target }] of aliases) {
      if (taken.has(id) || id.endsWith('.inner')) continue;
      const others = this.#aliasesOf.get(target);
      if (others) others.push(id);
      else this.#aliasesOf.set(target, [id]);
    }
    const wrapped = new Set([...innerIds].map(this.#endOf));
    for (const id of [...this.#named.keys(), ...definitions.keys()]) if (!wrapped.has(id)) this.#descend(id);
    return this.#groups;
  }

  #nameGroups(): void {
    const { aliases, definitions } = this.#builder;
    for (const [id, { tags }] of definitions) {
      const attributes = tags.findLast((tag) => tag.name === 'container.decorator')?.attributes;
      if (!attributes || !aliases.has(String(attributes.id))) continue;
      const originalId = attributes.inner === undefined ? undefined : String(attributes.inner);
      this.#named.set(id, { id: String(attributes.id), originalId, candidates: [], layers: [] });
    }
    if (this.#named.size > 0) return;
    // Before Symfony 5.3 there is no such tag. An alias with an inner id is then a decorator that was itself decorated.
    for (const [id, { target }] of aliases) {
      if (this.#innerIdOf(id)) this.#named.set(target, { id, candidates: [], layers: [] });
    }
  }

  /** Groups nest where a decorator is itself decorated, so those that are still open form a stack. */
  #descend(outermost: string): void {
    const { definitions } = this.#builder;
    const open: Group[] = [];
    for (let id: string | undefined = outermost; id !== undefined && !this.#visited.has(id); ) {
      const definition = definitions.get(id);
      if (!definition) return;
      const name = definition.declaredId ?? id;
      const named = this.#named.get(id);
      const innerId: string | undefined = this.#innerIdOf(name) ?? this.#renamedInner(definition, named ?? open.at(-1));
      if (innerId === undefined) return;
      this.#visited.add(id);

      let group = open.at(-1);
      if (named || !group) {
        group = named ?? { candidates: this.#aliasesOf.get(this.#endOf(name) ?? id) ?? [], layers: [] };
        open.push(group);
        this.#groups.push(group);
      }
      group.layers.push({ id, name, definition, innerId });
      const original = definitions.get(innerId);
      if (original) {
        // A service's id becomes an alias only when it is decorated, so it is the last of them.
        group.id ??= group.candidates.at(-1);
        original.declaredId = close(open);
      }
      id = this.#endOf(innerId);
    }
  }

  #innerIdOf(name: string): string | undefined {
    const stated = this.#declared(name).find(({ innerId }) => innerId !== undefined && this.#builder.has(innerId));
    const innerId = stated?.innerId ?? `${name}.inner`;
    return this.#builder.has(innerId) ? innerId : undefined;
  }

  /** Inside a named group, a layer with no `.inner` has an inner name of its own: the original's, or an alias. */
  #renamedInner(definition: Definition, group: Group | undefined): string | undefined {
    if (group?.id === undefined) return undefined;
    const used = dependenciesOf(definition).map((dependency) => dependency.id);
    if (group.originalId !== undefined && used.includes(group.originalId)) return group.originalId;
    const layers = used.filter((id) => this.#innerIdOf(id) !== undefined && !this.#named.has(id));
    return layers.length === 1 ? this.#aliasesOf.get(layers[0] ?? '')?.at(-1) : undefined;
  }
}
