/** Tarjan's strongly connected components, without recursion. Those of one node with no loop are left out. */
export function cyclicComponents(ids: Iterable<string>, next: (id: string) => readonly string[]): string[][] {
  const order = new Map<string, number>();
  const closed = new Set<string>();
  const open: string[] = [];
  const path: { id: string; targets: readonly string[]; at: number; own: number; low: number; start: number }[] = [];
  const components: string[][] = [];

  function enter(id: string): void {
    path.push({ id, targets: next(id), at: 0, own: order.size, low: order.size, start: open.length });
    order.set(id, order.size);
    open.push(id);
  }

  for (const root of ids) {
    if (!order.has(root)) enter(root);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const target = step.targets[step.at++];
      if (target !== undefined) {
        const seen = order.get(target);
        if (seen === undefined) enter(target);
        else if (!closed.has(target)) step.low = Math.min(step.low, seen);
        continue;
      }
      path.pop();
      const parent = path.at(-1);
      if (parent) parent.low = Math.min(parent.low, step.low);
      if (step.low !== step.own) continue;
      const component = open.splice(step.start);
      for (const id of component) closed.add(id);
      if (component.length > 1 || step.targets.includes(step.id)) components.push(component);
    }
  }
  return components;
}
