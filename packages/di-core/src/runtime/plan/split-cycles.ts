import { describeCycle, findCycles, groupsOf } from '../../compiler/cycles.ts';
import { constructionOf, type Plan, type PlannedService, termsOf } from './plan.ts';
import type { Planner } from './planner.ts';
import { servicesIn, type Term } from './term.ts';

/** Sets apart the calls that lead back to their own service, which must wait until its cycle has been constructed. */
export function splitCycles(planner: Planner, plan: Plan): void {
  const needs = needsOf(plan, termsOf);
  if (findCycles(needs).length === 0) return;
  if (!planner.isBroken) checkBuildable(planner, plan);
  const groupOf = groupsOf(needs);
  const cycleOf = new Map<number | undefined, number>();
  for (const service of plan.services.values()) {
    const group = groupOf.get(service.id);
    const first = service.setUp.findIndex(({ term }) =>
      servicesIn([term], 'now').some((id) => groupOf.get(id) === group),
    );
    if (first < 0) continue;
    const cycle = cycleOf.get(group) ?? plan.cycles.push([]) - 1;
    cycleOf.set(group, cycle);
    service.closes = { cycle, steps: service.setUp.splice(first) };
  }
  for (const id of plan.services.keys()) plan.cycles[cycleOf.get(groupOf.get(id)) ?? -1]?.push(id);
}

function needsOf(plan: Plan, select: (service: PlannedService) => Term[]): Map<string, string[]> {
  return new Map([...plan.services].map(([id, service]) => [id, servicesIn(select(service), 'now')]));
}

/** The cycles that the passes allow, but that would never end. */
function checkBuildable({ builder }: Planner, plan: Plan): void {
  const report = (needs: Map<string, string[]>, hint: string): boolean => {
    const cycles = findCycles(needs);
    for (const ids of cycles) {
      const message = `These services need each other to be built: ${describeCycle(ids)}.`;
      const source = plan.services.get(ids[0] ?? '')?.source;
      builder.report({ severity: 'error', code: 'circular-reference', message, hint, ids, source });
    }
    return cycles.length > 0;
  };
  if (report(needsOf(plan, constructionOf), 'Use a setter or a service closure. An async service cannot be lazy.'))
    return;
  report(
    needsOf(plan, (service) => (service.shared ? [] : termsOf(service))),
    'None of them is shared, so each would need a new one of the next. Share one.',
  );
}
