import { DECORATION_WORDS, type Decorator, innermostFirst, orderDecorators } from '../model/decoration-order.ts';
import { type Decoration, type Definition, hasTag } from '../model/definition.ts';
import { describeConflict, namesIn } from '../model/relative-order.ts';
import { isBefore, isSince } from '../model/version.ts';
import type { Compilation } from './compilation.ts';
import { classNameOf } from './wiring/service-class.ts';

const ORDER_TAG = 'container.decoration_order';

export interface QueuedDecorator extends Decorator {
  definition: Definition;
  decoration: Decoration;
}

/** All decorators in the order that Symfony applies them, so each id's innermost first. */
export function queueDecorators(compilation: Compilation): QueuedDecorator[] {
  const { builder, settings } = compilation;
  const readsTag = !isBefore(settings.version, 8, 2);
  const queue: QueuedDecorator[] = [];
  let order = -1;
  builder.definitions.forEach((definition, id) => {
    order++;
    if (readsTag && hasTag(definition, ORDER_TAG)) readOrderTags(definition);
    const decoration = definition.decorates;
    if (!decoration) return;
    const { within, around, floating, priority } = decoration;
    const knownAs = [...(decoration.knownAs ?? []), ...namesIn(classNameOf(compilation, definition))];
    queue.push({ id, definition, decoration, order, priority: priority ?? 0, within, around, floating, knownAs });
  });
  const ordered = withConstraints(compilation, queue.sort(innermostFirst));
  return isSince(settings.version, 8, 2) ? wrappersLast(compilation, ordered) : ordered;
}

/** PHP config states the constraints with a tag, which Symfony consumes. */
function readOrderTags(definition: Definition): void {
  const tags = definition.tags.filter(({ name }) => name === ORDER_TAG).map(({ attributes }) => attributes);
  definition.tags = definition.tags.filter(({ name }) => name !== ORDER_TAG);
  const { decorates } = definition;
  if (!decorates) return;
  const joined = (stated: readonly string[] | undefined, key: string): string[] | undefined => {
    const names = [...(stated ?? []), ...tags.flatMap((attributes) => namesIn(attributes[key]))];
    return names.length > 0 ? names : undefined;
  };
  const priority = tags.find((attributes) => 'priority' in attributes)?.priority;
  const [within, around] = [joined(decorates.within, 'within'), joined(decorates.around, 'around')];
  definition.decorates = {
    ...decorates,
    within,
    around,
    knownAs: joined(decorates.knownAs, 'alias'),
    floating: priority === undefined ? decorates.floating : priority === null || undefined,
    priority: typeof priority === 'number' && (within || around) ? priority : decorates.priority,
  };
}

/** The decorators of one id change places among themselves, so that those of other ids keep theirs. */
function withConstraints({ builder }: Compilation, queue: readonly QueuedDecorator[]): QueuedDecorator[] {
  const reordered = new Map<string, QueuedDecorator[]>();
  for (const { decoration, within, around } of queue) if (within || around) reordered.set(decoration.id, []);
  for (const decorator of queue) reordered.get(decorator.decoration.id)?.push(decorator);
  for (const [id, rivals] of reordered) {
    const { placed, conflict } = orderDecorators(rivals);
    if (conflict) {
      const { items, ...texts } = describeConflict(conflict, {
        ...DECORATION_WORDS,
        subject: `the decorators of "${id}"`,
      });
      const source = items[0]?.decorator.decoration.origin.source;
      builder.report({
        ...texts,
        severity: 'error',
        code: 'invalid-definition',
        ids: items.map((it) => it.id),
        source,
      });
    }
    const settled = [...placed].map(([{ decorator }, priority]) =>
      decorator.floating ? { ...decorator, decoration: { ...decorator.decoration, priority } } : decorator,
    );
    reordered.set(id, settled.reverse());
  }
  return queue.map((decorator) => reordered.get(decorator.decoration.id)?.pop() ?? decorator);
}

/** Since 8.2, what decorates a decorator waits until that one's chain is whole, so that the chain's tags reach it. */
function wrappersLast({ builder }: Compilation, queue: readonly QueuedDecorator[]): QueuedDecorator[] {
  const chainOf = new Map(queue.map(({ id, decoration }) => [id, decoration.id]));
  const open = new Map<string, { count: number; waiting: QueuedDecorator[] }>();
  for (const id of chainOf.values()) open.set(id, { count: (open.get(id)?.count ?? 0) + 1, waiting: [] });
  const applied = new Set<QueuedDecorator>();
  for (const next of queue) {
    const ready = [next];
    for (const decorator of ready) {
      const outerId = chainOf.get(decorator.decoration.id) ?? '';
      const [outer, own] = [open.get(outerId), open.get(decorator.decoration.id)];
      if (outer?.count && builder.has(outerId)) {
        outer.waiting.push(decorator);
        continue;
      }
      applied.add(decorator);
      if (own && --own.count === 0) ready.push(...own.waiting);
    }
  }
  // Decorators that wait for each other go last.
  return [...new Set([...applied, ...queue])];
}
