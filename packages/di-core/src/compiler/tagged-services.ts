import type { Definition } from '../model/definition.ts';
import { type Item, reference, type TagQuery } from '../model/value.ts';
import type { Compilation } from './compilation.ts';
import { type MemberOptions, taggedMembers } from './tagged/members.ts';

/** Fills tagged collections from the services as they stand when it is made, and reports what Symfony would refuse. */
export class TaggedServices {
  readonly #compilation: Compilation;
  readonly #carriers = new Map<string, Map<string, Definition>>();
  /** By query. Every user that is no member gets the same list. */
  readonly #shared = new Map<string, Item[]>();

  constructor(compilation: Compilation) {
    this.#compilation = compilation;
    for (const [id, definition] of compilation.builder.where(({ tags }) => tags.length > 0)) {
      for (const { name } of definition.tags) {
        this.#carriers.set(name, (this.#carriers.get(name) ?? new Map<string, Definition>()).set(id, definition));
      }
    }
  }

  itemsFor(query: TagQuery, options: Pick<MemberOptions, 'keyed' | 'user'>): Item[] {
    const { builder } = this.#compilation;
    const among = this.#carriers.get(query.tag);
    const [first] = among ?? [];
    if (!among || !first || !builder.copies.take(among.size, options.user ?? first[0], first[1].source)) return [];
    if (options.user !== undefined && among.has(options.user)) return this.#collect(query, options, among);
    const key = JSON.stringify([query, options.keyed]);
    const items = this.#shared.get(key) ?? this.#collect(query, options, among);
    this.#shared.set(key, items);
    return items;
  }

  #collect(query: TagQuery, options: Pick<MemberOptions, 'keyed' | 'user'>, among: Map<string, Definition>): Item[] {
    const { builder } = this.#compilation;
    for (const [id, definition] of among) if (definition.abstract?.value) this.#refuseAbstract(id, definition, query);
    const { members, problems } = taggedMembers(this.#compilation, query, { ...options, among });
    for (const problem of problems) builder.report(problem);
    return [...new Map(members.map(({ id, key }) => [key, { key, value: reference(id) }])).values()];
  }

  #refuseAbstract(id: string, { tags }: Definition, { tag }: TagQuery): void {
    const { builder, settings } = this.#compilation;
    if (!settings.isWhole) return;
    builder.report({
      severity: 'error',
      code: 'abstract-reference',
      message: `"${id}" is abstract, so it cannot be injected by its tag "${tag}".`,
      hint: 'Children do not inherit tags: tag each child instead.',
      ids: [id],
      source: tags.find(({ name }) => name === tag)?.origin.source,
    });
  }
}
