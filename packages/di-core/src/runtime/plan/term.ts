export type Entry = readonly [key: string, value: Term];

/** How to compute one value at run time. The live container evaluates terms; the generator prints them. */
export type Term =
  /** A scalar, `undefined`, or a JavaScript value that was handed over in code. */
  | { kind: 'literal'; value: unknown }
  | { kind: 'text'; parts: Term[] }
  | { kind: 'env'; name: string }
  | { kind: 'parameter'; name: string }
  | { kind: 'list'; items: Term[] }
  | { kind: 'record' | 'iterator' | 'locator'; entries: Entry[] }
  | ExportTerm
  | { kind: 'service' | 'existing'; id: string }
  | { kind: 'missing'; id: string; user: string }
  /** `inScope`: the scope that its user is built in. */
  | { kind: 'container'; inScope?: boolean }
  /** The object that is being set up. */
  | { kind: 'instance' }
  | { kind: 'closure'; body: Term }
  /** An async target cannot be built on demand, so it is `eager`: built with its user. */
  | { kind: 'lazy'; as: 'object' | 'function'; target: Term; class?: ExportTerm; eager?: boolean }
  | { kind: 'method'; target: Term; method: string }
  | { kind: 'adapter'; method: string; target: Term; class?: ExportTerm }
  /** `accessors` are the getters that the class declares with `get`, rather than as methods. */
  | { kind: 'new'; class: ExportTerm; arguments: Term[]; getters: Entry[]; accessors: string[] }
  /** With no method, the target itself is called. */
  | { kind: 'call'; target: Term; method?: string; arguments: Term[]; optional?: boolean }
  | { kind: 'member'; target: Term; name: string; optional?: boolean }
  | { kind: 'assign'; name: string; value: Term }
  /** A JavaScript operator, '?:', or the name of one of `operators`. */
  | { kind: 'operation'; operator: string; operands: Term[] }
  | { kind: 'deprecated'; message: string; value: Term };

/** A class, a function or a constant, by module and export. */
export interface ExportTerm {
  kind: 'export';
  name: string;
  /** Present for a function that was handed over in code. */
  value?: unknown;
}

export const INSTANCE: Term = { kind: 'instance' };

export function literal(value: unknown): Term {
  return { kind: 'literal', value };
}

/** The terms inside one. Without `deferred`, only those that are computed when it is. */
export function partsOf(term: Term, deferred: boolean): Term[] {
  switch (term.kind) {
    case 'text':
      return term.parts;
    case 'list':
      return term.items;
    case 'record':
      return valuesOf(term.entries);
    case 'iterator':
    case 'locator':
      return deferred ? valuesOf(term.entries) : [];
    case 'closure':
      return deferred ? [term.body] : [];
    case 'lazy':
      return [...(term.class ? [term.class] : []), ...(term.eager || deferred ? [term.target] : [])];
    case 'adapter':
      return term.class ? [term.class, term.target] : [term.target];
    case 'method':
    case 'member':
      return [term.target];
    case 'new':
      return [term.class, ...term.arguments, ...(deferred ? valuesOf(term.getters) : [])];
    case 'call':
      return [term.target, ...term.arguments];
    case 'operation':
      return term.operands;
    case 'assign':
    case 'deprecated':
      return [term.value];
    default:
      return [];
  }
}

function valuesOf(entries: readonly Entry[]): Term[] {
  return entries.map(([, value]) => value);
}

/** The terms of one kind among these and inside them, in the order of evaluation. */
export function findTerms<K extends Term['kind']>(
  terms: readonly Term[],
  kind: K,
  when: 'now' | 'ever',
  found: (Term & { kind: K })[] = [],
): (Term & { kind: K })[] {
  for (const term of terms) {
    if (term.kind === kind) found.push(term as Term & { kind: K });
    if (term.kind !== 'service' && term.kind !== 'export') findTerms(partsOf(term, when === 'ever'), kind, when, found);
  }
  return found;
}

export function servicesIn(terms: readonly Term[], when: 'now' | 'ever'): string[] {
  return findTerms(terms, 'service', when).map(({ id }) => id);
}

/** The services that the terms name in any way, be it only to ask whether they exist. */
export function idsIn(terms: readonly Term[]): string[] {
  return [...servicesIn(terms, 'ever'), ...findTerms(terms, 'existing', 'ever').map(({ id }) => id)];
}

/** An export, or one of its members where the name is written as './src/level.ts#Level::Debug'. */
export function exportTerm(written: string): Term {
  const [name = '', ...members] = written.split('::');
  return members.reduce((target, member): Term => ({ kind: 'member', target, name: member }), {
    kind: 'export',
    name,
  } as Term);
}
