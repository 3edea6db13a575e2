import type { Definition, Tag } from '../../model/definition.ts';
import { hasTag } from '../../model/definition.ts';
import type { Diagnostic } from '../../model/diagnostic.ts';
import { ParameterResolver } from '../../model/parameter-resolver.ts';
import { describeConflict, namesIn, type Orderable, orderRelatively } from '../../model/relative-order.ts';
import { arrayKey, type TagQuery } from '../../model/value.ts';
import { isBefore, isSince } from '../../model/version.ts';
import type { Compilation } from '../compilation.ts';
import { classNameOf } from '../wiring/service-class.ts';
import { ClassDefaults } from './class-defaults.ts';

/** One place in a tagged collection. A service with several tags of the name can have several. */
export interface TaggedMember {
  id: string;
  definition: Definition;
  tag: Tag;
  /** Its position, where the collection is a list. Of members with one key, the last takes the place of the first. */
  key: string | number;
  priority: number;
}

export interface MemberOptions {
  /** The collection is a locator, whose members always have keys. */
  keyed: boolean;
  /** The service that receives the collection, and is left out of it. */
  user?: string;
  /** The definitions to choose from. Default: all. */
  among?: Iterable<[id: string, definition: Definition]>;
  /** The key of a member that states none. Default: the id that it is fetched by. */
  defaultKey?: (definition: Definition) => string | undefined;
}

interface Entry extends Orderable, Pick<TaggedMember, 'definition' | 'tag'> {
  key: TaggedMember['key'] | undefined;
  /** Its position among the tags of its service. */
  position: number;
}

/** The members of a tagged collection, in order. It changes and reports nothing, so it may be asked at any time. */
export function taggedMembers(
  compilation: Compilation,
  written: TagQuery,
  options: MemberOptions,
): { members: TaggedMember[]; problems: Diagnostic[] } {
  const { builder, settings } = compilation;
  // A locator's keys default to the attribute that is named like the tag's last part.
  const query = options.keyed ? { ...written, indexBy: locatorIndexOf(written) } : written;
  const excludesSelf = query.excludeSelf ?? !isBefore(settings.version, 6, 3);
  const left = new Set([...(query.exclude ?? []), ...(excludesSelf ? [options.user] : [])]);
  const problems: Diagnostic[] = [];
  const entries = [...(options.among ?? builder.where((it) => hasTag(it, query.tag)))].flatMap(
    ([id, definition]): Entry[] => {
      const tags = definition.tags.filter(({ name }) => name === query.tag);
      if (tags.length === 0 || definition.abstract?.value || left.has(id)) return [];
      const defaults = new ClassDefaults(compilation, definition, query, problems);
      return entriesOf(compilation, { id, definition, tags, defaults }, query, options);
    },
  );
  // Since 7.3, every service's first tag comes before any second one of the same priority.
  const byPosition = isSince(settings.version, 7, 3);
  entries.sort((a, b) => (b.priority ?? 0) - (a.priority ?? 0) || (byPosition ? a.position - b.position : 0));

  const { placed, conflict } = orderRelatively(entries);
  if (conflict) {
    const words = { subject: `the services tagged "${query.tag}"`, before: 'before', after: 'after' };
    const { items, ...texts } = describeConflict(conflict, words);
    problems.push({
      ...texts,
      severity: settings.version ? 'error' : 'warning',
      code: 'invalid-definition',
      ids: items.map(({ id }) => id),
      source: items[0]?.tag.origin.source,
    });
  }
  const members = [...placed].map(([{ id, definition, tag, key }, priority], position) => {
    return { id, definition, tag, key: key ?? position, priority };
  });
  return { members, problems };
}

interface Carrier {
  id: string;
  definition: Definition;
  tags: Tag[];
  defaults: ClassDefaults;
}

/** In a list a service stands once, by its first tag. With keys it stands once for each tag. */
function entriesOf(compilation: Compilation, carrier: Carrier, query: TagQuery, options: MemberOptions): Entry[] {
  const { id, definition, defaults } = carrier;
  const { version } = compilation.settings;
  const isKeyed = query.indexBy !== undefined || query.defaultIndexMethod !== undefined;
  const tags = carrier.tags.flatMap((tag) => defaults.entriesOf(tag));
  const className = classNameOf(compilation, definition);
  const entries = (isKeyed ? tags : tags.slice(0, 1)).map((tag, position): Entry => {
    const priority = tag.attributes.priority ?? defaults.valueOf('priority');
    const constraint = (direction: 'before' | 'after'): string[] => {
      if (isBefore(version, 8, 2)) return [];
      return namesIn(direction in tag.attributes ? tag.attributes[direction] : defaults.constraint(direction));
    };
    return {
      id,
      definition,
      tag,
      position,
      key: isKeyed ? keyOf(compilation, carrier, tag, query, options) : undefined,
      priority: priority === undefined ? null : Number(priority) || 0,
      knownAs: className === undefined ? [] : [className],
      before: constraint('before'),
      after: constraint('after'),
    };
  });
  if (entries.length === 1 || !isSince(version, 8, 2)) return entries;
  // Since 8.2, a service's first tag for a key is the one that counts.
  const firsts = new Map(entries.toReversed().map((entry) => [entry.key, entry]));
  return entries.filter((entry) => firsts.get(entry.key) === entry);
}

function keyOf(
  { builder, settings }: Compilation,
  { id, definition, defaults }: Carrier,
  { attributes }: Tag,
  { indexBy }: TagQuery,
  { defaultKey }: MemberOptions,
): TaggedMember['key'] {
  const written = indexBy === undefined ? undefined : attributes[indexBy];
  const hasParameter = typeof written === 'string' && written.includes('%') && !isBefore(settings.version, 7, 2);
  const resolved = hasParameter ? new ParameterResolver((name) => builder.parameters.get(name)).resolve(written) : null;
  const stated = typeof resolved === 'object' ? written : resolved;
  const decorated = definition.tags.find(({ name }) => name === 'container.decorator')?.attributes.id;
  return arrayKey(String(stated ?? defaults.valueOf('index') ?? defaultKey?.(definition) ?? decorated ?? id));
}

/** The tag attribute that gives a locator its keys. By default it is the last part of the tag's name. */
export function locatorIndexOf({ indexBy, tag }: TagQuery): string | undefined {
  return indexBy ?? tag.split('.').at(-1);
}
