import type { Builder } from '../../model/builder.ts';
import { type PlannedParameter, requiredEnvOf } from '../plan/plan.ts';
import { wiringOf } from '../plan/plan-overrides.ts';
import { exportTerm, servicesIn, type Term } from '../plan/term.ts';
import { type Printer, printTerm } from './print-term.ts';
import { arrow, group, lambda, object, quote } from './syntax.ts';

/** What the module's container shows to the outside, as an object literal of the type `Contents`. */
export function printContents(printer: Printer, builder: Builder): string {
  const { plan, variables } = printer;
  const actions = [...plan.actions].map(([id, methods]) => {
    return [id, object([...methods].map(([name, parameters]) => [name, printAction(printer, parameters)]))] as const;
  });
  const isUsed = (id: string): boolean => plan.services.has(builder.resolveAlias(id) ?? id);
  const env = list(requiredEnvOf(plan).map(quote));
  return fields({
    services: object([...plan.exposed].map(([id, target]) => [id, variables.get(target) ?? ''])),
    parameters: 'parameters',
    classes: list(plan.publicKeys.map((name) => printKey(printer, name, name))),
    actions: actions.length > 0 ? object(actions) : undefined,
    synthetic: list([...plan.services.values()].filter(({ create }) => !create).map(({ id }) => quote(id))),
    private: list(plan.private.filter((id) => isUsed(id) && !plan.services.get(id)?.shared).map(quote)),
    abstract: list(plan.abstract.map(quote)),
    pruned: plan.private.every(isUsed) ? undefined : 'true',
    env: env && arrow(env),
    wiring: arrow(printWiring(printer)),
  });
}

function printWiring(printer: Printer): string {
  const { keys, aliases, originals, unshared } = wiringOf(printer.plan);
  const table = (ids: Record<string, string>): string | undefined =>
    Object.keys(ids).length > 0 ? object(Object.entries(ids).map(([id, target]) => [id, quote(target)])) : undefined;
  const importable = keys.filter(([name]) => printer.imports.canImport(name.replace(/::.*/, '')));
  return fields({
    keys: list(importable.map(([name, id]) => printKey(printer, name, id))),
    aliases: table(aliases),
    originals: table(originals),
    unshared: list(unshared.map(quote)),
  });
}

function printKey(printer: Printer, name: string, id: string): string {
  return `[${printTerm(printer, exportTerm(name))}, ${quote(id)}]`;
}

function printAction(printer: Printer, parameters: readonly PlannedParameter[]): string {
  const parts = parameters.map(
    ({ name, value }) => `[${quote(name)}${value ? `, ${printArgument(printer, value)}` : ''}]`,
  );
  return group('[', parts, ']');
}

/** An action runs in the scope that it is invoked on, so its providers take that as their argument. */
function printArgument(printer: Printer, term: Term): string {
  const variable = term.kind === 'service' ? printer.variables.get(term.id) : undefined;
  if (variable !== undefined) return variable;
  const provider = (awaits: boolean): string =>
    lambda(printTerm({ ...printer, awaits }, term).replace(/^\{[\s\S]*/, '($&)'), awaits);
  const waits = servicesIn([term], 'now').some((id) => printer.plan.services.get(id)?.async !== 'no');
  return waits ? group('runtime.unsharedAsync(', ["''", provider(true), provider(false)], ')') : provider(false);
}

function list(parts: string[]): string | undefined {
  return parts.length > 0 ? group('[', parts, ']') : undefined;
}

function fields(codes: Record<string, string | undefined>): string {
  return object(Object.entries(codes).flatMap(([key, code]) => (code === undefined ? [] : [[key, code] as const])));
}
