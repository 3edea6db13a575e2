import type { Fact, Origin } from '../../../model/origin.ts';
import { asHint, Suggester } from '../../../model/suggest.ts';
import { isKind } from '../../../model/value.ts';
import { replaceValues } from '../../../model/walk.ts';
import type { Compilation } from '../../compilation.ts';
import { type QueuedDecorator, queueDecorators } from '../../decorator-queue.ts';
import { TagMover } from '../../moving-tags.ts';

interface Decorator extends QueuedDecorator {
  innerId: string;
}

/**
 * Applies decorators from the inside out. Each renames the decorated service to its own inner id. The decorated id then
 * becomes an alias of the decorator, and keeps its visibility.
 */
export function applyDecorators(compilation: Compilation): void {
  const decorators = queueDecorators(compilation);
  if (decorators.length === 0) return;
  const run = new DecorationRun(compilation);
  for (const decorator of decorators) {
    run.apply({ ...decorator, innerId: decorator.decoration.innerId ?? `${decorator.id}.inner` });
  }
  run.tags.finish();
}

class DecorationRun {
  readonly #compilation: Compilation;
  readonly tags = new TagMover();
  readonly #suggester: Suggester;
  readonly #anonymous = new Map<string, string[]>();

  constructor(compilation: Compilation) {
    this.#compilation = compilation;
    this.#suggester = new Suggester(compilation.builder.ids());
    for (const [id, { owner }] of compilation.builder.where((it) => it.owner !== undefined)) {
      if (owner === undefined) continue;
      const siblings = this.#anonymous.get(owner) ?? [];
      siblings.push(id);
      this.#anonymous.set(owner, siblings);
    }
  }

  apply(decorator: Decorator): void {
    const { builder } = this.#compilation;
    const { id, definition, decoration, innerId, order } = decorator;
    definition.decorates = { ...decoration, innerId, order };
    this.#nameInner(decorator);

    const origin: Origin = { kind: 'decoration', via: id, source: decoration.origin.source };
    const decorated = builder.aliases.get(decoration.id) ?? builder.definitions.get(decoration.id);
    const visibility = decorated ? decorated.public : this.#visibilityOfUnknown(decorator);
    if (decorated) this.#moveInward(decorator, origin);
    else if (!this.#decorateUnknown(decorator)) return;

    this.tags.addLayer(decoration.id, definition, id);
    const incomplete = decorated
      ? 'target' in decorated && decorated.incomplete
      : !this.#compilation.settings.isWhole && !visibility;
    builder.aliases.set(decoration.id, { target: id, public: visibility, origin, incomplete: incomplete || undefined });
  }

  /** Spells out '.inner' in the decorator and in its anonymous services. */
  #nameInner({ id, definition, innerId }: Decorator): void {
    const { definitions } = this.#compilation.builder;
    const anonymous = (this.#anonymous.get(id) ?? []).flatMap((inside) => definitions.get(inside) ?? []);
    for (const user of [definition, ...anonymous.filter((inside) => !inside.decorates)]) {
      replaceValues(user, (value) =>
        isKind(value, 'reference') && value.id === '.inner' ? { ...value, id: innerId } : value,
      );
    }
  }

  #moveInward({ id, decoration, innerId }: Decorator, origin: Origin): void {
    const { builder, settings } = this.#compilation;
    const alias = builder.aliases.get(decoration.id);
    const original = builder.definitions.get(decoration.id);
    const hidden: Fact<boolean> = { value: false, origin };
    if (alias) {
      const isDeclared = alias.origin.kind !== 'decoration';
      builder.definitions.delete(innerId);
      builder.aliases.set(innerId, {
        target: alias.target,
        public: settings.dialect.aliasVisibility ?? hidden,
        origin: isDeclared ? alias.origin : origin,
        declaredId: isDeclared ? (alias.declaredId ?? decoration.id) : undefined,
        replaced: alias.replaced,
      });
    } else if (original) {
      original.public = hidden;
      original.declaredId ??= decoration.id;
      builder.definitions.delete(decoration.id);
      builder.aliases.delete(innerId);
      builder.definitions.set(innerId, original);
      this.tags.startChain(decoration.id, original, innerId);
    }
    if ((original ?? (alias && builder.definitions.get(alias.target)))?.synthetic?.value) {
      builder.report({
        severity: 'error',
        code: 'invalid-definition',
        message: `"${id}" decorates "${decoration.id}", but a synthetic service cannot be decorated.`,
        hint: 'Wrap the object in the code that sets it.',
        ids: [id, decoration.id],
        source: origin.source,
      });
    }
  }

  #visibilityOfUnknown({ definition }: Decorator): Fact<boolean> | undefined {
    const { isWhole, dialect } = this.#compilation.settings;
    return isWhole ? definition.public : dialect.defaultVisibility;
  }

  /** Handles a decorated id that is not there. False where the decorator is dropped. */
  #decorateUnknown({ id, decoration, innerId }: Decorator): boolean {
    const { builder, settings } = this.#compilation;
    const { onInvalid = 'exception' } = decoration;
    if (settings.isWhole && onInvalid === 'ignore') {
      builder.definitions.delete(id);
      return false;
    }
    if (settings.isWhole && onInvalid === 'null') return true;

    builder.renamedExternals.set(innerId, decoration.id);
    const suggestion = settings.isWhole
      ? this.#suggester.closest(decoration.id)
      : this.#suggester.typoOf(decoration.id);
    if (settings.isWhole || (suggestion !== undefined && suggestion !== id)) {
      builder.report({
        severity: settings.isWhole ? 'error' : 'warning',
        code: 'missing-decorated',
        message: `"${id}" decorates "${decoration.id}", which ${settings.isWhole ? 'does not exist' : 'is not in the input'}.`,
        hint: asHint(suggestion) ?? 'If that service is optional, add "decoration_on_invalid: ignore".',
        ids: [id, decoration.id],
        source: decoration.origin.source,
      });
    }
    return true;
  }
}
