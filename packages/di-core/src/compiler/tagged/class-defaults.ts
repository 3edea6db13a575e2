import { type Attribute, findAttributes } from '../../classes/attributes.ts';
import type { ClassInfo } from '../../classes/class-info.ts';
import { toTagAttribute } from '../../classes/static-value.ts';
import { argumentName } from '../../classes/type-names.ts';
import type { Definition, Tag } from '../../model/definition.ts';
import type { Diagnostic } from '../../model/diagnostic.ts';
import type { Source } from '../../model/origin.ts';
import type { TagQuery } from '../../model/value.ts';
import { isBefore, isBeforeFix } from '../../model/version.ts';
import type { Compilation } from '../compilation.ts';
import { autoconfiguredClassOf, classOf } from '../wiring/service-class.ts';

type Field = 'index' | 'priority';
type Default = string | number | undefined;

/** What a service's class says about its place in a collection. It counts where the tag says nothing. */
export class ClassDefaults {
  readonly #compilation: Compilation;
  readonly #definition: Definition;
  readonly #query: TagQuery;
  readonly #problems: Diagnostic[];
  readonly #items: Attribute[];

  constructor(compilation: Compilation, definition: Definition, query: TagQuery, problems: Diagnostic[]) {
    this.#compilation = compilation;
    this.#definition = definition;
    this.#query = query;
    this.#problems = problems;
    this.#items = findAttributes(compilation.classes, autoconfiguredClassOf(compilation, definition), ['AsTaggedItem']);
  }

  /** From a static method, else from `#[AsTaggedItem]`, else from the class that the service decorates. */
  valueOf(field: Field): Default {
    const [first] = this.#items;
    const own = this.#fromMethod(classOf(this.#compilation, this.#definition), field) ?? this.#fromItem(first, field);
    // Until 8.2, an attribute that states no priority stated 0.
    if (own === undefined && first && field === 'priority' && isBefore(this.#compilation.settings.version, 8, 2))
      return 0;
    return own ?? this.#fromDecorated(field);
  }

  /** The ids or classes that the first attribute with this constraint names. */
  constraint(direction: 'before' | 'after'): Tag['attributes'][string] {
    const stated = this.#items.map((item) => item.arguments.get(direction) ?? null).find((value) => value !== null);
    return toTagAttribute(stated ?? null) ?? null;
  }

  /** Since 7.3, a class with several `#[AsTaggedItem]` has one entry for each in place of a bare tag. */
  entriesOf(tag: Tag): Tag[] {
    const { settings } = this.#compilation;
    if (this.#items.length < 2 || Object.keys(tag.attributes).length > 0 || isBefore(settings.version, 7, 3))
      return [tag];
    return this.#items.map((item) => ({
      name: tag.name,
      origin: item.origin,
      attributes: {
        priority: this.#fromItem(item, 'priority') ?? null,
        before: toTagAttribute(item.arguments.get('before') ?? null) ?? null,
        after: toTagAttribute(item.arguments.get('after') ?? null) ?? null,
        [this.#query.indexBy ?? '']: this.#fromItem(item, 'index') ?? null,
      },
    }));
  }

  #fromDecorated(field: Field): Default {
    const { classes, settings } = this.#compilation;
    const looksInside = settings.version && !isBeforeFix(settings.version, ['7.4.6', '8.0.6']);
    const original = looksInside ? this.#original() : undefined;
    const info = original && classOf(this.#compilation, original);
    // Symfony takes the attribute's index from there, but not its priority.
    const [item] = field === 'index' ? findAttributes(classes, info, ['AsTaggedItem']) : [];
    return this.#fromMethod(info, field) ?? this.#fromItem(item, field);
  }

  /** The service inside all the decorators. */
  #original(): Definition | undefined {
    const passed = new Set([this.#definition]);
    for (const { tags } of passed) {
      const inner = tags.find(({ name }) => name === 'container.decorator')?.attributes.inner;
      const next = typeof inner === 'string' ? this.#compilation.builder.findDefinition(inner) : undefined;
      if (next) passed.add(next);
    }
    return [...passed].slice(1).at(-1);
  }

  #fromMethod(info: ClassInfo | undefined, field: Field): Default {
    const { classes } = this.#compilation;
    const name = methodName(this.#query, field);
    const method = info && info.kind !== 'interface' ? classes.method(info.name, name) : undefined;
    if (!info || !method) return undefined;
    if (method.static && method.visibility === 'public') {
      return this.#plain(classes.reader?.staticResult(info.name, method.name), field, method.source);
    }
    this.#problems.push({
      severity: 'error',
      code: 'invalid-definition',
      message: `${info.name}::${method.name}() gives the ${field} for the tag "${this.#query.tag}", so it must be public and static.`,
      hint: `Make it so, or state the ${field} on the tag.`,
      source: method.source,
    });
    return undefined;
  }

  #fromItem(item: Attribute | undefined, field: Field): Default {
    const value = item?.arguments.get(field) ?? null;
    return value === null ? undefined : this.#plain(value, field, item?.origin.source);
  }

  #plain(value: unknown, field: Field, source: Source | undefined): Default {
    if (typeof value === 'string' || typeof value === 'number') return value;
    this.#problems.push({
      severity: 'warning',
      code: 'not-evaluated',
      message: `The ${field} that ${this.#definition.class?.value} gives itself for the tag "${this.#query.tag}" cannot be worked out.`,
      hint: `It is shown with the default ${field}. State it on the tag instead.`,
      source,
    });
    return undefined;
  }
}

/** The methods are named after the index attribute, unless the query names them. */
function methodName({ indexBy = '', defaultIndexMethod, defaultPriorityMethod }: TagQuery, field: Field): string {
  // Method names ignore case, so the first letter need not be raised.
  const stem = `getDefault${argumentName(indexBy)}`;
  return field === 'index' ? (defaultIndexMethod ?? `${stem}Name`) : (defaultPriorityMethod ?? `${stem}Priority`);
}
