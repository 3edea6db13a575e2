import { operators } from '../operators.ts';
import type { Plan } from '../plan/plan.ts';
import type { Entry, ExportTerm, Term } from '../plan/term.ts';
import type { Identifiers } from './identifiers.ts';
import type { Imports } from './imports.ts';
import { access, arrow, block, escapeTemplate, group, object, propertyKey, quote } from './syntax.ts';

export interface Printer {
  plan: Plan;
  imports: Imports;
  identifiers: Identifiers;
  /** The variable of each service that has one. The others are written where they are used. */
  variables: ReadonlyMap<string, string>;
  /** Reports what cannot be written as source text. */
  refuse(what: string, hint: string): string;
  /** The code may `await`. */
  awaits?: boolean;
  /** Statements that must stand before the expression. */
  prelude?: string[];
  /** The services that an enclosing `if` has found to exist. */
  present?: readonly string[];
}

export function printTerm(printer: Printer, term: Term): string {
  const { imports } = printer;
  const print = (inner: Term): string => printTerm(printer, inner);
  const call = (callee: string, parts: string[]): string => group(`${callee}(`, parts, ')');
  /** What stands before a dot. */
  const head = (inner: Term): string => print(inner).replace(/^(?:await |runtime\.mocks|\{|[-\d])[\s\S]*/, '($&)');

  switch (term.kind) {
    case 'literal':
      return printLiteral(printer, term.value);
    case 'text': {
      const part = (it: Term): string =>
        it.kind === 'literal' ? escapeTemplate(String(it.value)) : `\${${print(it)}}`;
      return `\`${term.parts.map(part).join('')}\``;
    }
    case 'env':
      return `runtime.env(${quote(term.name)})`;
    case 'parameter':
      return `parameters${access(term.name)}()`;
    case 'list':
      return group('[', term.items.map(print), ']');
    case 'record':
      return object(term.entries.map(([key, value]) => [key, print(value)]));
    case 'iterator':
    case 'locator': {
      const type = imports.runtime(term.kind === 'iterator' ? 'ServiceIterator' : 'ServiceLocator');
      return `new ${type}(${printMembers(printer, term.entries, term.kind === 'iterator')})`;
    }
    case 'export':
      return printExport(printer, term);
    case 'service':
      return printService(printer, term.id);
    case 'existing': {
      const variable = printer.variables.get(term.id);
      const scope = scopeFor(printer, term.id);
      if (printer.present?.includes(term.id)) return `${variable}(${scope})`;
      return `${imports.runtime('existing')}(${variable}${scope && ', scope'})`;
    }
    case 'missing':
      return call('runtime.missing', [quote(term.id), quote(term.user)]);
    case 'container':
      return term.inScope ? 'runtime.containerOf(scope)' : 'runtime.container';
    case 'instance':
      return 'instance';
    case 'closure':
      return printClosure(printer, term.body);
    case 'lazy':
      if (term.eager) return print(term.target);
      if (term.as === 'function') return call(imports.runtime('lazyFunction'), [printClosure(printer, term.target)]);
      return call(imports.runtime('lazyProxy'), [
        printClosure(printer, term.target),
        ...(term.class ? [print(term.class)] : []),
      ]);
    case 'method':
      return call(imports.runtime('methodOf'), [print(term.target), quote(term.method)]);
    case 'adapter': {
      const adapter = object([[term.method, print(term.target)]]);
      return term.class ? call('Object.assign', [`Object.create(${print(term.class)}.prototype)`, adapter]) : adapter;
    }
    case 'new':
      return call(
        `new ${term.getters.length > 0 ? printSubclass(printer, term) : print(term.class)}`,
        term.arguments.map(print),
      );
    case 'call': {
      const callee = head(term.target) + (term.method === undefined ? '' : access(term.method, term.optional));
      return call(callee, term.arguments.map(print));
    }
    case 'member':
      return head(term.target) + access(term.name, term.optional);
    case 'assign':
      return `instance${access(term.name)} = ${print(term.value)}`;
    case 'operation': {
      if (Object.hasOwn(operators, term.operator))
        return call(`${imports.runtime('operators')}.${term.operator}`, term.operands.map(print));
      const [first, second, third] = term.operands.map((it) =>
        print(it).replace(/^(?:await |runtime\.mocks|-)[\s\S]*/, '($&)'),
      );
      if (third !== undefined) return `(${first} ? ${second} : ${third})`;
      return second === undefined ? `(${term.operator}${first})` : `(${first} ${term.operator} ${second})`;
    }
    case 'deprecated':
      return call('runtime.deprecated', [quote(term.message), print(term.value)]);
  }
}

/** A function that gives the term's value when it is called, in the scope that its holder was built in. */
export function printProvider(printer: Printer, term: Term): string {
  const variable = term.kind === 'service' ? printer.variables.get(term.id) : undefined;
  if (term.kind !== 'service' || variable === undefined)
    return arrow(printTerm({ ...printer, awaits: false, present: undefined }, term));
  return scopeFor(printer, term.id) ? `${printer.imports.runtime('withinScope')}(${variable}, scope)` : variable;
}

function printClosure(printer: Printer, body: Term): string {
  const variable = body.kind === 'service' ? printer.variables.get(body.id) : undefined;
  if (body.kind !== 'service' || variable === undefined) return printProvider(printer, body);
  const callee = printer.plan.services.get(body.id)?.async === 'yes' ? `${variable}.resolve` : variable;
  return scopeFor(printer, body.id) ? arrow(`${callee}(scope)`) : callee;
}

function printService(printer: Printer, id: string): string {
  const [variable, service] = [printer.variables.get(id), printer.plan.services.get(id)];
  if (variable === undefined && service?.create)
    return `runtime.mocks?.get(${quote(id)}) ?? ${printTerm(printer, service.create)}`;
  const scope = scopeFor(printer, id);
  return printer.awaits && service?.async !== 'no' ? `await ${variable}.resolve(${scope})` : `${variable}(${scope})`;
}

function scopeFor({ plan }: Printer, id: string): 'scope' | '' {
  return plan.services.get(id)?.needsScope ? 'scope' : '';
}

function printLiteral(printer: Printer, value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (Object(value) !== value && typeof value !== 'symbol') return String(value);
  return printer.refuse(
    'a JavaScript object that was handed over in code',
    'Register it as a service with a class or an exported factory.',
  );
}

function printExport(printer: Printer, { name }: ExportTerm): string {
  const hint =
    "Export it from a module, and name it as './src/mailer.ts#Mailer'. A path counts from the folder of package.json.";
  return printer.imports.use(name, 'value') ?? printer.refuse(`"${name}", which no module exports`, hint);
}

/** An object would reorder keys that look like numbers. */
function printMembers(printer: Printer, entries: readonly Entry[], mayBeList: boolean): string {
  const members = entries.map(([key, value]) => [key, printProvider(printer, value)] as const);
  if (mayBeList && members.every(([key], position) => key === String(position))) {
    return group(
      '[',
      members.map(([, code]) => code),
      ']',
    );
  }
  if (!members.some(([key]) => /^\d+$/.test(key))) return object(members);
  return group(
    '[',
    members.map(([key, code]) => `[${quote(key)}, ${code}]`),
    ']',
  );
}

function printSubclass(printer: Printer, term: Term & { kind: 'new' }): string {
  const members = term.getters.map(([name, value]) => {
    const variable = printer.identifiers.claim(name.replace(/\W/g, '_'));
    printer.prelude?.push(`const ${variable} = ${printer.imports.runtime('once')}(${printClosure(printer, value)});`);
    return `override ${term.accessors.includes(name) ? 'get ' : ''}${propertyKey(name)}() ${block([`return ${variable}();`])}`;
  });
  return `(class extends ${printExport(printer, term.class)} ${block(members)})`;
}
