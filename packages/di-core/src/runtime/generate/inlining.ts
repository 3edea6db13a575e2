import { looseTermsOf, type Plan, type PlannedService, termsOf } from '../plan/plan.ts';
import { servicesIn } from '../plan/term.ts';

/** Deeper nesting is hard to read, and tools that recurse may choke on it. */
const MAX_DEPTH = 12;

/** The services to write where they are used, as a person would: plain, not shared, and used in one place. */
export function findInlined(plan: Plan): Set<string> {
  const uses = new Map<string, number>();
  const terms = [...[...plan.services.values()].flatMap(termsOf), ...looseTermsOf(plan)];
  for (const id of servicesIn(terms, 'ever')) uses.set(id, (uses.get(id) ?? 0) + 1);
  for (const id of plan.exposed.values()) uses.set(id, Number.POSITIVE_INFINITY);

  // The plan lists a service after its first user.
  const depths = new Map<string, number>();
  for (const service of plan.services.values()) {
    const depth = (depths.get(service.id) ?? 0) + 1;
    for (const id of depth > MAX_DEPTH ? [] : servicesIn(termsOf(service), 'ever')) {
      const used = plan.services.get(id);
      if (uses.get(id) === 1 && used && isOneExpression(used)) depths.set(id, depth);
    }
  }
  return new Set(depths.keys());
}

function isOneExpression(service: PlannedService): boolean {
  const { shared, async, create } = service;
  return (
    !shared && async === 'no' && create?.kind === 'new' && create.getters.length === 0 && termsOf(service).length === 1
  );
}
