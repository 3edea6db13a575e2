export interface RankedListener {
  /** `null` where it is not known. */
  priority: number | null;
  /** The position among the event's registrations. */
  order: number;
}

/**
 * Sorts listeners as a dispatcher calls them: the highest priority, then the earliest registration. Those of unknown
 * priority go last. The analysis and the explorer's preview both use this.
 */
export function calledFirst(a: RankedListener, b: RankedListener): number {
  if (a.priority === b.priority) return a.order - b.order;
  return (b.priority ?? -Infinity) - (a.priority ?? -Infinity);
}
