import { changedCopy, type Definition } from '../../../model/definition.ts';
import { plural } from '../../../model/plural.ts';
import { asHint, Suggester } from '../../../model/suggest.ts';
import type { Item } from '../../../model/value.ts';
import { itemsOf } from '../../../model/walk.ts';
import { type AliasEnds, aliasEndsOf } from '../../alias-ends.ts';
import type { Compilation } from '../../compilation.ts';
import { describeCycle } from '../../cycles.ts';
import { inherit } from '../../inheritance.ts';

/** Merges each child with its ancestors. `parent` stays on the child, for the graph. */
export function resolveParents(compilation: Compilation): void {
  const resolver = new ParentResolver(compilation);
  for (const [id] of compilation.builder.where(({ parent }) => parent)) resolver.resolve(id);
}

class ParentResolver {
  readonly #compilation: Compilation;
  readonly #resolved = new WeakSet<Definition>();
  #endOf: AliasEnds;
  #suggester?: Suggester;

  constructor(compilation: Compilation) {
    this.#compilation = compilation;
    this.#endOf = aliasEndsOf(compilation.builder);
  }

  /** Climbs to the first ancestor that needs no work, then merges on the way down. */
  resolve(id: string): void {
    const { builder } = this.#compilation;
    const line = new Map<string, Definition>();
    let name = id;
    let base = builder.definitions.get(id);
    while (base?.parent && !this.#resolved.has(base) && !line.has(name)) {
      line.set(name, base);
      name = base.parent.value;
      base = builder.definitions.get(this.#endOf(name) ?? name);
    }
    const descent = [...line].reverse();
    const [eldest] = descent;
    if (!eldest) return;
    if (line.has(name)) {
      this.#reportCycle([...line.keys()].slice([...line.keys()].indexOf(name)), eldest[1]);
      base = undefined;
    } else if (!base) this.#reportMissing(...eldest, name);

    for (const [childId, child] of descent) {
      base = base ? this.#merge(childId, child, base, name) : withoutParent(child);
      this.#store(childId, base);
      name = childId;
    }
  }

  #merge(id: string, child: Definition, parent: Definition, parentId: string): Definition {
    const inherited = itemsOf(parent).length + parent.calls.length;
    if (!this.#compilation.builder.copies.take(inherited, id, child.source)) return withoutParent(child);
    const { definition, outOfRange } = inherit(child, parent, parentId);
    if (!parent.incomplete) for (const item of outOfRange) this.#reportOutOfRange(id, item, parentId, parent);
    return definition;
  }

  /** Symfony stores a resolved parent under the id that its child named. If that id is an alias, it becomes a copy. */
  #store(id: string, definition: Definition): void {
    const { builder } = this.#compilation;
    if (builder.aliases.has(id)) {
      builder.setDefinition(id, changedCopy(definition, { parent: undefined }));
      this.#endOf = aliasEndsOf(builder);
    } else builder.definitions.set(id, definition);
    this.#resolved.add(definition);
  }

  #reportMissing(id: string, child: Definition, parentId: string): void {
    const { builder, settings } = this.#compilation;
    this.#suggester ??= new Suggester(builder.ids());
    const suggestion = settings.isWhole ? this.#suggester.closest(parentId) : this.#suggester.typoOf(parentId);
    if (!settings.isWhole && suggestion === undefined) return;
    builder.report({
      severity: settings.isWhole ? 'error' : 'warning',
      code: 'missing-parent',
      message: `The parent "${parentId}" of "${id}" ${settings.isWhole ? 'does not exist' : 'is not in the input'}.`,
      hint: asHint(suggestion) ?? 'Declare it, or import the file that does.',
      ids: [id, parentId],
      source: child.parent?.origin.source ?? child.source,
    });
  }

  #reportCycle(path: string[], child: Definition): void {
    this.#compilation.builder.report({
      severity: 'error',
      code: 'circular-reference',
      message: `The parents run in a circle: ${describeCycle(path)}.`,
      hint:
        path.length === 1
          ? 'Declaring an id again replaces the earlier service, so that cannot be its parent. Use another id, or decorate it.'
          : 'Remove one of these "parent" keys.',
      ids: path,
      source: child.parent?.origin.source ?? child.source,
    });
  }

  #reportOutOfRange(id: string, item: Item, parentId: string, parent: Definition): void {
    const count = parent.arguments.length;
    this.#compilation.builder.report({
      severity: 'error',
      code: 'invalid-argument',
      message: `"${id}" replaces argument ${item.key}, but its parent "${parentId}" has ${plural(count, 'argument')}.`,
      hint: 'Positions count from 0. To add an argument, list it without "index_".',
      ids: [id, parentId],
      source: item.origin?.source,
    });
  }
}

/** The parent's arguments are unknown, so the child's are numbered from 0. */
function withoutParent(child: Definition): Definition {
  return changedCopy(child, { incomplete: true });
}
