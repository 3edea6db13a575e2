import { mayBeBuiltAtOnce, type PlannedService, type Step } from '../plan/plan.ts';
import type { Term } from '../plan/term.ts';
import { type Printer, printTerm } from './print-term.ts';
import { arrow, block, group, lambda, quote } from './syntax.ts';

/** The `const` that provides one service. With no `type`, that is left to inference. */
export function printDeclaration(
  printer: Printer,
  service: PlannedService,
  type: string | undefined,
  cycle?: string,
): string {
  const { id, create, async, dispose } = service;
  const variable = printer.variables.get(id) ?? '';
  const provider = async === 'no' ? 'Provider' : 'AsyncProvider';
  const annotation = type === undefined ? '' : `: ${printer.imports.runtime(provider, 'type')}<${type}>`;
  const head = `const ${variable}${annotation} = `;
  if (!create) return `${head}runtime.${service.scoped ? 'given' : 'synthetic'}(${quote(id)});`;

  const lifetime = service.scoped ? 'scoped' : service.shared ? 'shared' : 'unshared';
  const recipe = (awaits: boolean): string[] => printRecipe({ ...printer, awaits }, service, create, cycle);
  const parts = recipe(async !== 'no');
  // Only running it shows whether this service is async, so `get()` has a recipe of its own.
  if (async !== 'no' && mayBeBuiltAtOnce(service)) {
    if (service.shared && parts.length < 3) parts.push('undefined');
    parts.push(group(`runtime.${lifetime}(`, recipe(false), ')'));
  }
  const declaration = `${group(`${head}runtime.${lifetime}${async === 'no' ? '' : 'Async'}(`, parts, ')')};`;
  if (dispose === undefined) return declaration;
  const disposer = dispose ? arrow(printTerm(printer, dispose), '(instance)') : 'false';
  return `${declaration}\n${group('runtime.disposer(', [variable, disposer], ')')};`;
}

/** The id, the function that constructs the service and, for a shared one, the function that sets it up. */
function printRecipe(printer: Printer, service: PlannedService, create: Term, cycle: string | undefined): string[] {
  const { awaits } = printer;
  const setUp = service.setUp.map((step) => printStep(printer, service, step));
  if (service.closes) {
    const calls = block(service.closes.steps.map((step) => printStep(printer, service, step)));
    const scope = service.needsScope ? ', scope' : '';
    setUp.push(`${cycle}.${awaits ? 'closeAsync(async ' : 'close('}() => ${calls}${scope});`);
  }
  const parts = [quote(service.id), printConstruction(printer, service, create, service.shared ? [] : setUp)];
  if (service.shared && setUp.length > 0) parts.push(lambda(block(setUp), awaits, ['instance']));
  return parts;
}

function printConstruction(printer: Printer, service: PlannedService, create: Term, setUp: readonly string[]): string {
  const { awaits } = printer;
  const prelude: string[] = [];
  const expression = printMaking(printer, service, printTerm({ ...printer, prelude }, create));
  const steps = [...service.finish.map((step) => printStep(printer, service, step)), ...setUp];
  if (steps.length + prelude.length === 0)
    return lambda(expression.startsWith('{') ? `(${expression})` : expression, awaits);
  if (steps.length === 0) return lambda(block([...prelude, `return ${expression};`]), awaits);
  const value = awaits && service.gives !== 'value' ? `await (${expression})` : expression;
  const declaration = `${service.finish.length > 0 ? 'let' : 'const'} instance = ${value};`;
  return lambda(block([...prelude, declaration, ...steps, 'return instance;']), awaits);
}

/** The call of a factory that may return a promise. */
function printMaking({ awaits }: Printer, { id, gives, shared, scoped }: PlannedService, code: string): string {
  if (gives !== 'either') return code;
  if (!awaits) return group('runtime.madeAtOnce(', [quote(id), code], ')');
  return shared && !scoped ? `runtime.started(${quote(id)}) ?? ${code}` : code;
}

function printStep(printer: Printer, { id }: PlannedService, { term, gives, replaces, requires }: Step): string {
  let code = printTerm({ ...printer, present: requires }, term);
  if (gives !== 'value') code = printer.awaits ? `await ${code}` : group('runtime.atOnce(', [quote(id), code], ')');
  const checks = requires.map((needed) => `${printTerm(printer, { kind: 'existing', id: needed })} !== null`);
  return `${checks.length > 0 ? `if (${checks.join(' && ')}) ` : ''}${replaces ? 'instance = ' : ''}${code};`;
}
