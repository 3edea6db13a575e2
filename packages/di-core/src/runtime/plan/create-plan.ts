import { CONTAINER_ID } from '../../compiler/alias-ends.ts';
import type { Compilation } from '../../compiler/compilation.ts';
import { publicIds } from '../../compiler/reachable.ts';
import { isInventedId } from '../../model/invented-id.ts';
import { reference } from '../../model/value.ts';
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

/** Plans a container whose passes have run. What cannot be built is added to its diagnostics. */
export function createPlan(compilation: Compilation): Plan {
  const planner = createPlanner(compilation);
  const { builder } = planner;
  const ids = publicIds(builder).filter((id) => !builder.definitions.get(id)?.abstract?.value);
  const exposed = new Map(ids.map((id) => [id, planner.targetOf(id) ?? id]));
  const plan: Plan = {
    services: new Map(),
    exposed,
    publicKeys: ids.filter((id) => isKey(planner, id)),
    privateKeys: [],
    aliases: new Map(),
    originals: new Map(),
    parameters: planParameters(planner),
    actions: planActions(planner, ids),
    cycles: [],
    private: builder.ids().filter((id) => !exposed.has(id) && !isInventedId(id) && !isAbstract(planner, id)),
    abstract: [...builder.definitions.keys()].filter((id) => isAbstract(planner, id)),
  };

  const needed = new Set([...exposed.values(), ...idsIn(looseTermsOf(plan))]);
  for (const id of needed) {
    for (const service of plan.services.has(id) ? [] : planId(planner, id)) {
      plan.services.set(service.id, service);
      for (const next of idsIn(termsOf(service))) needed.add(next);
    }
  }
  planOverrides(planner, plan);
  markScopes(plan);
  markAsync(plan);
  splitCycles(planner, plan);
  limitDepth(plan);
  return plan;
}

function isAbstract({ builder }: Planner, id: string): boolean {
  return builder.definitions.get(id)?.abstract?.value === true;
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
