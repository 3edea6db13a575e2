import { parametersIn } from '../../model/parameter-resolver.ts';
import { isEnvName, splitPlaceholders, unescapePercent } from '../../model/placeholders.ts';
import { type CollectionValue, type Item, isKind, isList, isScalar, type Value } from '../../model/value.ts';
import { planExpression } from './plan-expression.ts';
import { planReference } from './plan-reference.ts';
import { type Place, refuse, refuseGap, withDeprecation } from './planner.ts';
import { type Entry, exportTerm, literal, type Term } from './term.ts';

/** An item warns about the deprecated parameters that it was written with. */
export function planItem(outer: Place, item: Item): Term {
  if (isKind(item.value, 'reference')) return planReference(outer, item.value);
  const place = { ...outer, source: item.origin?.source ?? outer.source };
  const names = new Set([...(item.parameters ?? []), ...parametersIn(item.value)]);
  let term = planValue(place, place.parameters.resolve(item.value));
  for (const name of names) {
    const parameter = place.builder.parameters.get(name);
    for (const part of parameter?.parameters ?? []) names.add(part);
    term = withDeprecation(term, parameter?.deprecated, name);
  }
  return term;
}

/** Positions that nothing fills get `undefined`, so that the parameter's own default applies. */
export function planArguments(place: Place, items: readonly Item[]): Term[] {
  const terms: Term[] = [];
  for (const item of items) {
    if (typeof item.key === 'number') terms[item.key] = planItem(place, item);
    else {
      const problem = `has the argument "${item.key}", but the parameters that it is meant for cannot be read`;
      refuseGap(place, 'invalid-argument', problem, 'Give it by position.');
    }
  }
  return Array.from(terms, (term) => term ?? literal(undefined));
}

export function planValue(place: Place, value: Value): Term {
  if (typeof value === 'string') return planText(value);
  if (isScalar(value)) return literal(value);
  switch (value.kind) {
    case 'reference':
      return planReference(place, value);
    case 'array':
    case 'iterator':
    case 'locator':
      return planCollection(place, value);
    case 'expression':
      return planExpression(place, value.text, (name) => planBuildParameter(place, name));
    case 'env-closure':
      return { kind: 'closure', body: planEnvClosure(place, value.text, value.fallback) };
    case 'constant':
    case 'enum':
      return exportTerm(value.name);
    case 'object':
      return literal(value.object);
    case 'abstract':
      return refuseGap(place, 'invalid-argument', 'has an argument that is still abstract');
    case 'unknown':
      return refuseGap(place, 'invalid-argument', `has a value that is not known. ${value.reason.replace(/\.$/, '')}`);
  }
}

export function planBuildParameter(place: Place, name: string): Term {
  const value = place.parameters.valueOf(name);
  if (value !== undefined) return planValue(place, value);
  return refuse(place, 'missing-parameter', `needs the parameter "${name}", which does not exist`);
}

function planText(text: string): Term {
  const parts = splitPlaceholders(text).map((part): Term => {
    if (typeof part === 'string') return literal(part);
    return isEnvName(part.name) ? { kind: 'env', name: part.name.slice(4, -1) } : literal(`%${part.name}%`);
  });
  return parts.length > 1 ? { kind: 'text', parts } : (parts[0] ?? literal(''));
}

function planEnvClosure(place: Place, text: string, fallback: Value | undefined): Term {
  const term = planValue(place, place.parameters.resolve(text));
  if (fallback === undefined || term.kind !== 'env') return term;
  const isSet: Term = { kind: 'env', name: `defined:${term.name.slice(term.name.lastIndexOf(':') + 1)}` };
  return { kind: 'operation', operator: '?:', operands: [isSet, term, planValue(place, fallback)] };
}

function planCollection(place: Place, { kind, items, isMap }: CollectionValue): Term {
  if (kind === 'array' && !isMap && isList(items)) {
    return { kind: 'list', items: items.map((item) => planValue(place, item.value)) };
  }
  const entries = items.map(({ key, value }): Entry => [unescapePercent(String(key)), planValue(place, value)]);
  return { kind: kind === 'array' ? 'record' : kind, entries };
}
