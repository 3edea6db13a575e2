import { type AliasEnds, aliasEndsOf } from '../../compiler/alias-ends.ts';
import type { Compilation } from '../../compiler/compilation.ts';
import type { Deprecation } from '../../model/definition.ts';
import type { DiagnosticCode } from '../../model/diagnostic.ts';
import type { Source } from '../../model/origin.ts';
import { ParameterResolver } from '../../model/parameter-resolver.ts';
import { literal, type Term } from './term.ts';

export interface Planner extends Compilation {
  /** Follows aliases, but stops at a deprecated one, which is planned as a service that warns. */
  targetOf: AliasEnds;
  /** A late compiler pass may have added placeholders. */
  parameters: ParameterResolver;
  /** The passes have found errors, and left gaps in the definitions that need no second message. */
  isBroken: boolean;
}

/** The service or parameter that is being planned. */
export interface Place extends Planner {
  id: string;
  source?: Source;
}

export function createPlanner({ builder, classes, settings }: Compilation): Planner {
  return {
    builder,
    classes,
    settings,
    targetOf: aliasEndsOf({ aliases: new Map([...builder.aliases].filter(([, alias]) => !alias.deprecated)) }),
    parameters: new ParameterResolver((name) => builder.parameters.get(name)),
    isBroken: builder.diagnostics.some(({ severity }) => severity === 'error'),
  };
}

/** Reports an error, and gives a term to go on with. `problem` continues the service's id. */
export function refuse({ builder, id, source }: Place, code: DiagnosticCode, problem: string, hint?: string): Term {
  builder.report({ severity: 'error', code, message: `"${id}" ${problem}.`, hint, ids: [id], source });
  return literal(undefined);
}

/** For what the passes report too, unless a later pass brought it in. */
export function refuseGap(place: Place, code: DiagnosticCode, problem: string, hint?: string): Term {
  return place.isBroken ? literal(undefined) : refuse(place, code, problem, hint);
}

export function withDeprecation(value: Term, deprecation: Deprecation | undefined, id: string): Term {
  if (!deprecation) return value;
  const since = [deprecation.package, deprecation.version].filter((part) => part).join(' ');
  const message = deprecation.message.replace(/%(?:service|alias)_id%/g, () => id);
  return { kind: 'deprecated', message: since ? `Since ${since}: ${message}` : message, value };
}
