import { hasTag } from '../../model/definition.ts';
import { isCollection } from '../../model/value.ts';
import type { Plan, PlannedParameter } from './plan.ts';
import { planItem } from './plan-value.ts';
import type { Planner } from './planner.ts';

/** The methods of the controllers that public ids lead to. A decorator of a controller has taken over its tag. */
export function planActions(planner: Planner, ids: readonly string[]): Plan['actions'] {
  const actions: Plan['actions'] = new Map();
  for (const id of ids) {
    const definition = planner.builder.findDefinition(id);
    if (!definition?.class || !hasTag(definition, 'controller.service_arguments')) continue;
    const place = { ...planner, id, source: definition.source };
    const injected = new Map(
      definition.collected?.map(({ key, value }) => [key, isCollection(value) ? value.items[0] : undefined]),
    );
    const methods = new Map<string, PlannedParameter[]>();
    for (const method of planner.classes.methods(definition.class.value)) {
      if (method.visibility !== 'public' || method.static || method.name === '__construct') continue;
      const parameters = method.parameters
        .filter(({ variadic }) => !variadic)
        .map(({ name }) => {
          const item = injected.get(`${method.name}($${name})`);
          return { name, value: item && planItem(place, item) };
        });
      methods.set(method.name, parameters);
    }
    actions.set(id, methods);
  }
  return actions;
}
