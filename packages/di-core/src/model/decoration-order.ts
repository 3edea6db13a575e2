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
