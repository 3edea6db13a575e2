import { CONTAINER_ID } from '../../compiler/alias-ends.ts';
import type { Compilation } from '../../compiler/compilation.ts';
import type { Definition } from '../../model/definition.ts';
import { isInventedId } from '../../model/invented-id.ts';
import { reference } from '../../model/value.ts';
import { checkClosures } from './check-closures.ts';
import { limitDepth } from './limit-depth.ts';
import { markAsync } from './mark-async.ts';
import { markScopes } from './mark-scopes.ts';
import { looseTermsOf, type Plan, type PlannedService, plainService, termsOf } from './plan.ts';
import { planActions } from './plan-actions.ts';
import { isKey, planOverrides } from './plan-overrides.ts';
import { planReference } from './plan-reference.ts';
import { planService } from './plan-service.ts';
import { planValue } from './plan-value.ts';
import { createPlanner, type Planner, withDeprecation } from './planner.ts';
import { splitCycles } from './split-cycles.ts';
import { idsIn, type Term } from './term.ts';

/**
 * Plans a container whose passes have run. What cannot be built is added to its diagnostics. `plain` are services that
 * are planned already, and need only each other.
 */
export function createPlan(compilation: Compilation, plain: ReadonlyMap<string, PlannedService> = new Map()): Plan {
  const planner = createPlanner(compilation);
  const { exposed, hidden, abstract } = sortIds(planner);
  const ids = [...exposed.keys()];
  const plan: Plan = {
    services: new Map(),
    exposed,
    publicKeys: ids.filter((id) => isKey(planner, id)),
    privateKeys: [],
    aliases: new Map(),
    originals: new Map(),
    parameters: planParameters(planner),
    actions: planActions(planner, plain.size > 0 ? ids.filter((id) => !plain.has(id)) : ids),
    cycles: [],
    private: hidden,
    abstract,
  };

  const needed = new Set([...exposed.values(), ...idsIn(looseTermsOf(plan))]);
  const usedPlain: PlannedService[] = [];
  for (const id of needed) {
    const ready = plain.get(id);
    if (ready?.create?.kind === 'new') {
      usedPlain.push(ready);
      for (const argument of ready.create.arguments) if (argument.kind === 'service') needed.add(argument.id);
      continue;
    }
    for (const service of plan.services.has(id) ? [] : planId(planner, id)) {
      plan.services.set(service.id, service);
      for (const next of idsIn(termsOf(service))) needed.add(next);
    }
  }
  markScopes(plan);
  markAsync(plan);
  checkClosures(planner, plan);
  splitCycles(planner, plan);
  limitDepth(plan);
  for (const service of usedPlain) plan.services.set(service.id, service);
  planOverrides(planner, plan);
  return plan;
}

/** Each public id with the service behind it, and the ids that `get` refuses. */
function sortIds({ builder, targetOf }: Planner): {
  exposed: Map<string, string>;
  hidden: string[];
  abstract: string[];
} {
  const sorted = { exposed: new Map<string, string>(), hidden: [] as string[], abstract: [] as string[] };
  const add = (entry: Pick<Definition, 'public' | 'abstract'>, id: string): void => {
    if (entry.abstract?.value) sorted.abstract.push(id);
    else if (entry.public?.value) sorted.exposed.set(id, targetOf(id) ?? id);
    else if (!isInventedId(id)) sorted.hidden.push(id);
  };
  builder.definitions.forEach(add);
  builder.aliases.forEach(add);
  return sorted;
}

function planId(planner: Planner, id: string): PlannedService[] {
  const { builder } = planner;
  if (id === CONTAINER_ID) return [plainService(id, { kind: 'container' }, false)];
  const definition = builder.definitions.get(id);
  if (definition && !definition.abstract?.value) return planService({ ...planner, id }, id, definition);
  const alias = builder.aliases.get(id);
  const place = { ...planner, id, source: alias?.origin.source };
  const target = planReference(place, reference(alias?.target ?? id));
  const service = plainService(id, withDeprecation(target, alias?.deprecated?.value, id), false);
  return [{ ...service, class: builder.findDefinition(id)?.class?.value }];
}

/** A name that starts with a dot is a build parameter, which the compiled container does not have. */
function planParameters(planner: Planner): Map<string, Term> {
  const kept = [...planner.builder.parameters].filter(([name]) => !name.startsWith('.'));
  return new Map(
    kept.map(([id, { origin, deprecated }]) => {
      const value = planValue({ ...planner, id, source: origin.source }, planner.parameters.valueOf(id) ?? null);
      return [id, withDeprecation(value, deprecated, id)];
    }),
  );
}
