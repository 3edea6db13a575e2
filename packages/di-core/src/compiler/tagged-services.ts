import type { Definition, Tag } from '../model/definition.ts';
import { arrayKey, type Item, reference, type TagQuery } from '../model/value.ts';
import { isBefore } from '../model/version.ts';
import type { Compilation } from './compilation.ts';
import { defaultOfClass } from './wiring/tagged-item.ts';

interface Member {
  id: string;
  definition: Definition;
  tag: Tag;
}

/** Finds the services that carry a tag, as they stand when it is made. */
export class TaggedServices {
  readonly #compilation: Compilation;
  readonly #members = new Map<string, Member[]>();

  constructor(compilation: Compilation) {
    this.#compilation = compilation;
    for (const [id, definition] of compilation.builder.definitions) {
      for (const tag of definition.tags) {
        const members = this.#members.get(tag.name);
        if (members) members.push({ id, definition, tag });
        else this.#members.set(tag.name, [{ id, definition, tag }]);
      }
    }
  }

  /** Highest priority first, then in the order declared. In a list a service stands once; keyed, once a tag. */
  itemsFor(written: TagQuery, options: { keyed: boolean; user?: string }): Item[] {
    // A locator's keys default to the attribute that is named like the tag's last part.
    const query = options.keyed ? { ...written, indexBy: written.indexBy ?? written.tag.split('.').at(-1) } : written;
    const keyed = query.indexBy !== undefined || query.defaultIndexMethod !== undefined;
    const excludesSelf = query.excludeSelf ?? !isBefore(this.#compilation.settings.version, 6, 3);
    const left = new Set([...(query.exclude ?? []), ...(excludesSelf ? [options.user] : [])]);
    const carriers = this.#members.get(query.tag) ?? [];
    const [first] = carriers;
    if (
      !first ||
      !this.#compilation.builder.copies.take(carriers.length, options.user ?? first.id, first.tag.origin.source)
    ) {
      return [];
    }
    const members = carriers.filter((member, position, all) => {
      if (member.definition.abstract?.value) return this.#refuseAbstract(member);
      return !left.has(member.id) && (keyed || all[position - 1]?.id !== member.id);
    });
    const ranked = members.map((member) => ({ member, priority: this.#priorityOf(member, query) }));
    const items = new Map<string | number, Item>();
    for (const { member } of ranked.sort((a, b) => b.priority - a.priority)) {
      const key = keyed ? this.#keyOf(member, query) : items.size;
      items.set(key, { key, value: reference(member.id) });
    }
    return [...items.values()];
  }

  #priorityOf({ definition, tag }: Member, query: TagQuery): number {
    return Number(tag.attributes.priority ?? defaultOfClass(this.#compilation, definition, query, 'priority')) || 0;
  }

  #keyOf({ id, definition, tag }: Member, query: TagQuery): string | number {
    const stated = query.indexBy === undefined ? undefined : tag.attributes[query.indexBy];
    const decorated = definition.tags.find(({ name }) => name === 'container.decorator')?.attributes.id;
    const index = stated ?? defaultOfClass(this.#compilation, definition, query, 'index');
    return arrayKey(String(index ?? decorated ?? id));
  }

  #refuseAbstract({ id, tag }: Member): false {
    const { builder, settings, subject = 'sources' } = this.#compilation;
    // Symfony has accepted a container that it recorded.
    if (!settings.isWhole || subject !== 'sources') return false;
    builder.report({
      severity: 'error',
      code: 'abstract-reference',
      message: `"${id}" is abstract, so it cannot be injected by its tag "${tag.name}".`,
      hint: 'Children do not inherit tags: tag each child instead.',
      ids: [id],
      source: tag.origin.source,
    });
    return false;
  }
}
