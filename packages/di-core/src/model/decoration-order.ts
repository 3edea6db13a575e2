import { type Orderable, orderRelatively, type RelativeOrder } from './relative-order.ts';

export interface Ranked {
  priority: number;
  /** The position among all declarations. */
  order: number;
}

/**
 * Sorts decorators in the order that they are applied, so innermost first: the highest priority, then the earliest
 * declaration. The compiler and the explorer's preview both use this.
 */
export function innermostFirst(a: Ranked, b: Ranked): number {
  return b.priority - a.priority || a.order - b.order;
}

/** Symfony 8.2's ways to place a decorator among the others of its id. */
export interface OrderConstraints {
  /** The ids or classes of decorators that wrap this one. */
  within?: string[];
  /** The ids or classes of decorators that this one wraps. */
  around?: string[];
  /** It states no priority, and takes the one that its constraints need. */
  floating?: boolean;
  /** Further names by which constraints reach it, such as the id of the template that it is a copy of. */
  knownAs?: string[];
}

/** A decorator without constraints has the priority 0 even where it states none. */
export function constraintsOf(within: string[], around: string[], statesPriority: boolean): OrderConstraints {
  if (within.length + around.length === 0) return {};
  return {
    within: within.length > 0 ? within : undefined,
    around: around.length > 0 ? around : undefined,
    floating: !statesPriority || undefined,
  };
}

export interface Decorator extends Ranked, OrderConstraints {
  id: string;
}

export type Contender<T> = Orderable & { decorator: T };

/** Decorators are applied from the inside out, so one that is within another comes before it. */
export const DECORATION_WORDS = { before: 'within', after: 'around' } as const;

export function contendersOf<T extends Decorator>(decorators: readonly T[]): Contender<T>[] {
  const stated = ({ floating, priority, order }: T): Ranked => ({ priority: floating ? 0 : priority, order });
  return decorators
    .toSorted((a, b) => innermostFirst(stated(a), stated(b)))
    .map((decorator) => {
      const { id, knownAs, within, around, floating, priority } = decorator;
      return { id, knownAs, before: within, after: around, priority: floating ? null : priority, decorator };
    });
}

/** The decorators of one id under their constraints, innermost first. */
export function orderDecorators<T extends Decorator>(decorators: readonly T[]): RelativeOrder<Contender<T>> {
  return orderRelatively(contendersOf(decorators));
}
