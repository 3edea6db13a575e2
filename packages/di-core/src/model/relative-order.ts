export type Direction = 'before' | 'after';

/** Something to order by priority and by Symfony 8.2's constraints: a tagged service, a listener, a decorator. */
export interface Orderable extends Partial<Record<Direction, readonly string[]>> {
  /** The service id by which constraints name it. Several items may share one. */
  id: string;
  /** Further names, such as its class. They count only where no item has that id. */
  knownAs?: readonly string[];
  /** `null` where none is stated: it then takes the one closest to 0 that its constraints allow. */
  priority: number | null;
}

/** One constraint, with the item that its name stands for. */
export interface Constraint<T> {
  owner: T;
  direction: Direction;
  target: T;
}

export type OrderConflict<T> =
  | { kind: 'cycle'; path: T[] }
  /** Both items state a priority, and those give the opposite order. */
  | ({ kind: 'priority' } & Constraint<T>)
  /** An item with no priority needs at least `least` to come before one item, and at most `most` to follow another. */
  | { kind: 'no-room'; item: T; least: Bound<T>; most: Bound<T> };

interface Bound<T> {
  priority: number;
  neighbour: T;
}

export interface RelativeOrder<T> {
  /** Each item with the priority that it ends up with, first to last. */
  placed: Map<T, number>;
  /** Symfony refuses this. `placed` then follows the priorities alone. */
  conflict?: OrderConflict<T>;
}

type Neighbours<T> = ReadonlyMap<T, readonly T[]>;

/** The highest priority comes first. Within a priority the constraints decide, and then the order of `items`. */
export function orderRelatively<T extends Orderable>(items: readonly T[]): RelativeOrder<T> {
  const byPriority = ranked(items, (item) => item.priority ?? 0);
  const constraints = constraintsAmong(items);
  if (constraints.length === 0) return { placed: byPriority };

  const [earlier, later] = [neighbours(constraints, 'before'), neighbours(constraints, 'after')];
  const { order, cycle } = afterTheirPredecessors(byPriority.keys(), earlier);
  if (cycle) return { placed: byPriority, conflict: { kind: 'cycle', path: cycle } };
  const contradicted = constraints.find(contradictsPriorities);
  if (contradicted) return { placed: byPriority, conflict: { kind: 'priority', ...contradicted } };

  const [floors, ceilings] = [bounds(order.toReversed(), later, 1), bounds(order, earlier, -1)];
  for (const item of items) {
    const [least, most] = [floors.get(item), ceilings.get(item)];
    if (least && most && least.priority > most.priority) {
      return { placed: byPriority, conflict: { kind: 'no-room', item, least, most } };
    }
  }
  const settled = ranked(
    items,
    (item) =>
      item.priority ?? Math.min(ceilings.get(item)?.priority ?? Infinity, Math.max(floors.get(item)?.priority ?? 0, 0)),
  );
  const final = afterTheirPredecessors(settled.keys(), earlier).order;
  return { placed: new Map(final.map((item) => [item, settled.get(item) ?? 0])) };
}

/** A name that stands for no other item is passed over, since its package may not be installed. */
export function constraintsAmong<T extends Orderable>(items: readonly T[]): Constraint<T>[] {
  const owners = items.filter(({ before, after }) => before?.length || after?.length);
  if (owners.length === 0) return [];
  const byId = grouped(items.map((item) => [item.id, item]));
  const byOtherName = grouped(items.flatMap((item) => (item.knownAs ?? []).map((name): [string, T] => [name, item])));
  return owners.flatMap((owner) =>
    (['before', 'after'] as const).flatMap((direction) =>
      (owner[direction] ?? [])
        .flatMap((name) => byId.get(name) ?? byOtherName.get(name) ?? [])
        .flatMap((target) => (target === owner ? [] : { owner, direction, target })),
    ),
  );
}

function ranked<T>(items: readonly T[], priorityOf: (item: T) => number): Map<T, number> {
  return new Map(items.map((item) => [item, priorityOf(item)] as const).sort((a, b) => b[1] - a[1]));
}

function grouped<K, T>(pairs: readonly [K, T][]): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const [key, item] of pairs) if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  return groups;
}

/** For each item, those that must stand on one side of it. */
function neighbours<T>(constraints: readonly Constraint<T>[], side: Direction): Neighbours<T> {
  return grouped(
    constraints.map(({ owner, direction, target }): [T, T] => (direction === side ? [target, owner] : [owner, target])),
  );
}

function contradictsPriorities({ owner, direction, target }: Constraint<Orderable>): boolean {
  if (owner.priority === null || target.priority === null) return false;
  return direction === 'before' ? owner.priority < target.priority : owner.priority > target.priority;
}

/** Keeps the given order, but pulls forward what must precede an item. An own stack lets a row be of any length. */
function afterTheirPredecessors<T>(items: Iterable<T>, earlier: Neighbours<T>): { order: T[]; cycle?: T[] } {
  const done = new Set<T>();
  const waiting = new Set<T>();
  const path: { item: T; predecessors: Iterator<T> }[] = [];
  const enter = (item: T): void => {
    if (done.has(item)) return;
    waiting.add(item);
    path.push({ item, predecessors: (earlier.get(item) ?? []).values() });
  };
  for (const start of items) {
    enter(start);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const next = step.predecessors.next();
      if (next.done) {
        path.pop();
        waiting.delete(step.item);
        done.add(step.item);
      } else if (waiting.has(next.value)) {
        const open = [...waiting];
        return { order: [], cycle: open.slice(open.indexOf(next.value)) };
      } else enter(next.value);
    }
  }
  return { order: [...done] };
}

/** The highest (1) or lowest (-1) priority among each free item's neighbours, which `order` lists before the item. */
function bounds<T extends Orderable>(order: readonly T[], neighboursOf: Neighbours<T>, sign: 1 | -1): Map<T, Bound<T>> {
  const found = new Map<T, Bound<T>>();
  for (const item of order.filter(({ priority }) => priority === null)) {
    for (const neighbour of neighboursOf.get(item) ?? []) {
      const priority = neighbour.priority ?? found.get(neighbour)?.priority;
      const known = found.get(item);
      if (priority === undefined || (known && (priority - known.priority) * sign <= 0)) continue;
      found.set(item, { priority, neighbour });
    }
  }
  return found;
}

export interface OrderWords extends Record<Direction, string> {
  /** What is being ordered, such as 'the decorators of "mailer"'. */
  subject: string;
}

/** A conflict as the parts of a diagnostic, with the items concerned, the one at fault first. */
export function describeConflict<T extends Orderable>(
  conflict: OrderConflict<T>,
  words: OrderWords,
): { message: string; hint: string; items: T[] } {
  const start = `Symfony cannot order ${words.subject}:`;
  if (conflict.kind === 'cycle') {
    const { path } = conflict;
    const circle = [...path, ...path.slice(0, 1)].map(({ id }) => id).join(' → ');
    return {
      message: `${start} "${words.before}" and "${words.after}" run in a circle, ${circle}.`,
      hint: 'Remove one of these constraints.',
      items: path,
    };
  }
  if (conflict.kind === 'priority') {
    const { owner, direction, target } = conflict;
    return {
      message: `${start} "${owner.id}" asks to be ${words[direction]} "${target.id}", but their priorities (${owner.priority} and ${target.priority}) say the opposite.`,
      hint: `Remove the priority of "${owner.id}", or make it ${target.priority} or ${direction === 'before' ? 'higher' : 'lower'}.`,
      items: [owner, target],
    };
  }
  const { item, least, most } = conflict;
  return {
    message: `${start} "${item.id}" needs a priority of at least ${least.priority} to be ${words.before} "${least.neighbour.id}", and of at most ${most.priority} to be ${words.after} "${most.neighbour.id}".`,
    hint: 'Remove one of these constraints, or change those priorities.',
    items: [item, least.neighbour, most.neighbour],
  };
}

/** A constraint is written as one name or as a list of them. */
export function namesIn(written: unknown): string[] {
  return [written].flat().filter((name): name is string => typeof name === 'string' && name !== '');
}
