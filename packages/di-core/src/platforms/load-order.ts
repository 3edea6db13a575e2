/** The items in their order, but each after those that `needs` names. A circle is cut where it is entered. */
export function afterNeeds<T>(items: readonly T[], needs: (item: T) => readonly T[]): T[] {
  const ordered: T[] = [];
  const seen = new Set<T>();
  const place = (item: T): void => {
    if (seen.has(item)) return;
    seen.add(item);
    for (const needed of needs(item)) place(needed);
    ordered.push(item);
  };
  for (const item of items) place(item);
  return ordered;
}
