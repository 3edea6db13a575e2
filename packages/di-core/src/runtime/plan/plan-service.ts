import { isExportName } from '../../classes/typescript/export-name.ts';
import { baseName } from '../../classes/typescript/generic-name.ts';
import { type Definition, hasTag, type MethodCall } from '../../model/definition.ts';
import { didYouMean } from '../../model/suggest.ts';
import { type Item, isCollection, isKind } from '../../model/value.ts';
import { type PlannedService, plainService, type Result, type Step } from './plan.ts';
import { planCall, planClosure, resultOfMethod } from './plan-callable.ts';
import { classTerm } from './plan-reference.ts';
import { planArguments, planItem } from './plan-value.ts';
import { type Place, refuse, refuseGap, withDeprecation } from './planner.ts';
import { type Entry, INSTANCE, literal, type Term } from './term.ts';

/** A lazy service is planned as two: the proxy under its id, and the object behind it. */
export function planService(outer: Place, id: string, definition: Definition): PlannedService[] {
  const place = { ...outer, id: definition.declaredId ?? id, source: definition.source };
  const className =
    definition.fromCallable && definition.class?.value === 'Closure' ? undefined : definition.class?.value;
  const scoped = definition.scope?.value === 'request';
  const common = { class: isLocator(definition) ? undefined : className, source: definition.source, scoped };
  if (definition.synthetic?.value) {
    // Its id is all that says what a scope must be given.
    const type = className ?? (scoped && isExportName(id) ? id : undefined);
    return [{ ...plainService(id, undefined, true), ...common, class: type }];
  }

  const shared = definition.shared?.value ?? true;
  const { create, gives } = planCreation(place, definition);
  const steps = planSteps(place, definition);
  const finished = steps.findLastIndex((step) => step.replaces) + 1;
  const service: PlannedService = {
    ...plainService(id, withDeprecation(create, definition.deprecated?.value, place.id), shared),
    ...common,
    gives,
    finish: steps.slice(0, finished),
    setUp: steps.slice(finished),
    dispose: planDisposer(definition),
  };
  if (!definition.lazy?.value || definition.fromCallable) return [service];
  const real = { ...service, id: `${id} (behind its proxy)` };
  const proxy: Term = {
    kind: 'lazy',
    as: 'object',
    target: { kind: 'service', id: real.id },
    class: classTerm(place, className),
  };
  return [{ ...plainService(id, proxy, shared), ...common }, real];
}

function isLocator(definition: Definition): boolean {
  return hasTag(definition, 'container.service_locator') && !definition.factory;
}

function planCreation(place: Place, definition: Definition): { create: Term; gives: Result } {
  if (definition.fromCallable) return { create: planClosure(place, definition), gives: 'value' };
  if (isLocator(definition)) return { create: planLocator(place, definition.arguments[0]), gives: 'value' };
  const values = planArguments(place, definition.arguments);
  if (!definition.factory) return { create: planNew(place, definition, values), gives: 'value' };
  if (definition.getters.length > 0) {
    refuseGap(
      place,
      'invalid-definition',
      'has both getters and a factory',
      'Getters need a subclass, which only `new` can make.',
    );
  }
  const { term, gives } = planCall(place, definition.factory.value, definition, values);
  return { create: term, gives };
}

function planNew(place: Place, definition: Definition, values: Term[]): Term {
  const name = definition.class?.value;
  if (name === undefined) return refuseGap(place, 'missing-class', 'has no class');
  const info = place.classes.find(name);
  const getters = definition.getters.map((item): Entry => [String(item.key), planItem(place, item)]);
  if (info?.kind === 'interface' || (info?.abstract && getters.length === 0)) {
    const problem = `cannot be built, since "${name}" is ${info.abstract ? 'abstract' : 'an interface'}`;
    return refuseGap(place, 'invalid-definition', problem, 'Name a class, or give it a factory.');
  }
  const others = getters.map(([getter]) => getter).filter((getter) => !place.classes.method(name, getter));
  const properties = others.length > 0 ? [...place.classes.properties(name)].map((property) => property.name) : [];
  const absent = others.find((getter) => !properties.includes(getter));
  if (absent !== undefined && place.classes.hasAllMembers(name)) {
    const methods = [...place.classes.methods(name)].map((method) => method.name);
    refuse(
      place,
      'invalid-definition',
      `has the getter ${absent}(), but "${name}" has no such method`,
      didYouMean(absent, methods),
    );
  }
  const accessors = others.filter((getter) => properties.includes(getter));
  return { kind: 'new', class: { kind: 'export', name: baseName(name) }, arguments: values, getters, accessors };
}

/** The passes have turned the members into closures. */
function planLocator(place: Place, members: Item | undefined): Term {
  if (!members) return { kind: 'locator', entries: [] };
  if (!isCollection(members.value))
    return refuse(place, 'invalid-argument', 'is a locator, but has no map of services');
  const items = members.value.items.map((item) =>
    isKind(item.value, 'reference') ? { ...item, value: { ...item.value, as: undefined } } : item,
  );
  return planItem(place, { ...members, value: { kind: 'locator', items } });
}

/** Symfony's order: properties, calls, and last the configurator. */
function planSteps(place: Place, definition: Definition): Step[] {
  const steps = definition.properties.map((item): Step => {
    return {
      term: { kind: 'assign', name: String(item.key), value: planItem(place, item) },
      gives: 'value',
      requires: [],
    };
  });
  steps.push(...definition.calls.flatMap((call) => planMethodCall(place, definition, call) ?? []));
  if (definition.configurator) {
    steps.push({ ...planCall(place, definition.configurator.value, definition, [INSTANCE]), requires: [] });
  }
  return steps;
}

/** A call is skipped where an argument that is to be ignored is not there; `undefined` where it never will be. */
function planMethodCall(place: Place, definition: Definition, call: MethodCall): Step | undefined {
  const { method, arguments: items, returnsClone } = call;
  const values = planArguments(place, items);
  const requires: string[] = [];
  for (const { key, value } of items) {
    if (!isKind(value, 'reference') || value.as || !value.onInvalid?.startsWith('ignore')) continue;
    const term = values[Number(key)] ?? literal(null);
    if (term.kind === 'literal') return undefined;
    if (term.kind === 'existing') requires.push(term.id);
  }
  const term: Term = { kind: 'call', target: INSTANCE, method, arguments: values };
  return { term, gives: resultOfMethod(place, definition, method), replaces: returnsClone, requires };
}

function planDisposer(definition: Definition): PlannedService['dispose'] {
  const disposer = definition.disposer?.value;
  if (disposer?.kind === 'method') return { kind: 'call', target: INSTANCE, method: disposer.method, arguments: [] };
  if (disposer?.kind !== 'function') return disposer && false;
  const target: Term = { kind: 'export', name: disposer.name, value: disposer.implementation };
  return { kind: 'call', target, arguments: [INSTANCE] };
}
