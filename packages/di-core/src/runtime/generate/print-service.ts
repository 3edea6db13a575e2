import type { PlannedService, Step } from '../plan/plan.ts';
import type { Term } from '../plan/term.ts';
import { type Printer, printTerm } from './print-term.ts';
import { arrow, block, group, quote } from './syntax.ts';

/** The `const` that provides one service. With no `type`, that is left to inference. */
export function printDeclaration(
  outer: Printer,
  service: PlannedService,
  type: string | undefined,
  cycle?: string,
): string {
  const awaits = service.async === 'yes';
  const printer = { ...outer, awaits };
  const provider = awaits ? 'AsyncProvider' : 'Provider';
  const annotation = type === undefined ? '' : `: ${printer.imports.runtime(provider, 'type')}<${type}>`;
  const head = `const ${printer.variables.get(service.id)}${annotation} = `;
  const id = quote(service.id);
  if (!service.create) return `${head}runtime.synthetic(${id});`;

  const prefix = awaits ? 'async ' : '';
  const setUp = service.setUp.map((step) => printStep(printer, step));
  if (service.closes) {
    const calls = block(service.closes.steps.map((step) => printStep(printer, step)));
    setUp.push(`${cycle}.${awaits ? 'closeAsync' : 'close'}(${prefix}() => ${calls});`);
  }
  const construct = printConstruction(printer, service, service.create, service.shared ? [] : setUp);
  if (!service.shared)
    return `${awaits ? group(`${head}runtime.unsharedAsync(`, [id, construct], ')') : head + construct};`;
  const parts = [id, construct, ...(setUp.length > 0 ? [`${prefix}(instance) => ${block(setUp)}`] : [])];
  return `${group(`${head}runtime.${awaits ? 'sharedAsync' : 'shared'}(`, parts, ')')};`;
}

function printConstruction(printer: Printer, service: PlannedService, create: Term, setUp: readonly string[]): string {
  const head = printer.awaits ? 'async ()' : '()';
  const prelude: string[] = [];
  const expression = printTerm({ ...printer, prelude }, create);
  const steps = [...service.finish.map((step) => printStep(printer, step)), ...setUp];
  if (steps.length === 0) {
    return prelude.length === 0
      ? arrow(expression, head)
      : `${head} => ${block([...prelude, `return ${expression};`])}`;
  }
  const declaration = `${service.finish.length > 0 ? 'let' : 'const'} instance = ${service.gives === 'promise' ? 'await ' : ''}`;
  return `${head} => ${block([...prelude, `${declaration}${expression};`, ...steps, 'return instance;'])}`;
}

function printStep(printer: Printer, { term, replaces, requires }: Step): string {
  const code = printTerm({ ...printer, present: requires }, term);
  const checks = requires.map((id) => `${printTerm(printer, { kind: 'existing', id })} !== null`);
  return `${checks.length > 0 ? `if (${checks.join(' && ')}) ` : ''}${replaces ? 'instance = ' : ''}${code};`;
}
