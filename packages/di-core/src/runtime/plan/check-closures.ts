import { parameterAt, visitArguments } from '../../compiler/wiring/signatures.ts';
import { isKind } from '../../model/value.ts';
import type { Plan } from './plan.ts';
import { type Planner, refuse } from './planner.ts';

/** The closure of an async service gives a promise, which a parameter of the type `() => Db` does not expect. */
export function checkClosures(planner: Planner, { services }: Plan): void {
  if (![...services.values()].some((service) => service.async === 'yes')) return;
  for (const [id, definition] of planner.builder.definitions) {
    if (!services.has(id)) continue;
    visitArguments(planner, definition, (items, lookup) => {
      for (const { key, value } of items) {
        if (lookup.status !== 'found' || !isKind(value, 'reference') || value.as !== 'closure') continue;
        const parameter = parameterAt(lookup, key);
        if (!parameter?.type?.returnsValue || services.get(planner.targetOf(value.id) ?? '')?.async !== 'yes') continue;
        refuse(
          { ...planner, id: definition.declaredId ?? id, source: parameter.source },
          'invalid-argument',
          `takes ${parameter.type.written} as $${parameter.name}, but "${value.id}" is async, so its closure gives a promise`,
          'Declare that, as in AutowireServiceClosure<Promise<Db>>, or inject the service itself.',
        );
      }
    });
  }
}
