import type { BuildStep, Graph, HistoryStep } from '../types.ts';

export const PASS_GROUPS = { own: 'Your code', packages: 'Bundles and modules', routine: 'Symfony’s routine' } as const;

/** An extension or a compiler pass, with all that it did. One that ran several times counts once. */
export interface PassUse extends BuildStep {
  group: keyof typeof PASS_GROUPS;
  /** Where it first ran among all the steps, counting from 1. */
  position: number;
  hasThrown: boolean;
  touched: { id: string; steps: HistoryStep[] }[];
}

/** The user's first, then the packages', then Symfony's routine ones; each group in the order in which it ran. */
export function listPasses({ passes = [], nodes, project }: Graph): PassUse[] {
  const failed = passes[project.kernel?.failedIn ?? -1];
  const uses = new Map<string, PassUse>();
  for (const [at, step] of passes.entries()) {
    // An extension is known by its load(), which runs after every prepend().
    if (uses.has(step.class) && uses.get(step.class)?.kind !== 'prepend') continue;
    const group = step.routine ? 'routine' : step.provider === 'app' ? 'own' : 'packages';
    uses.set(step.class, { ...step, group, position: at + 1, hasThrown: step.class === failed?.class, touched: [] });
  }
  for (const { id, history = [] } of nodes) {
    for (const step of history) {
      const touched = uses.get(step.class)?.touched;
      if (touched?.at(-1)?.id !== id) touched?.push({ id, steps: [] });
      touched?.at(-1)?.steps.push(step);
    }
  }
  const groups = Object.keys(PASS_GROUPS);
  return [...uses.values()].sort(
    (a, b) => groups.indexOf(a.group) - groups.indexOf(b.group) || a.position - b.position,
  );
}
