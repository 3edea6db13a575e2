import { baseName } from '../../classes/typescript/generic-name.ts';
import { CONTAINER_ID } from '../../compiler/alias-ends.ts';
import type { ReferenceValue } from '../../model/value.ts';
import { type Place, refuse, refuseGap } from './planner.ts';
import { type ExportTerm, literal, type Term } from './term.ts';

export function planReference(place: Place, reference: ReferenceValue): Term {
  const target = planTarget(place, reference);
  const definition = place.builder.findDefinition(reference.id);
  const className = definition?.class?.value;
  switch (reference.as) {
    case 'closure':
      return { kind: 'closure', body: target };
    case 'lazy': {
      const isBuiltOnDemand = target.kind !== 'service' || definition?.lazy?.value;
      return isBuiltOnDemand ? target : { kind: 'lazy', as: 'object', target, class: classTerm(place, className) };
    }
    case 'callable': {
      const method = methodName(place, className, reference.method);
      const bound: Term = method === undefined ? target : { kind: 'method', target, method };
      return adapt(place, reference.lazy ? { kind: 'lazy', as: 'function', target: bound } : bound, reference.adapter);
    }
    default:
      return target;
  }
}

function planTarget(place: Place, { id: written, onInvalid = 'exception' }: ReferenceValue): Term {
  const { builder } = place;
  const id = place.targetOf(written) ?? written;
  if (id === CONTAINER_ID) return { kind: 'container' };
  const definition = builder.definitions.get(id) ?? builder.findDefinition(id);
  if (!definition) {
    if (onInvalid === 'runtime-exception') return { kind: 'missing', id, user: place.id };
    if (onInvalid !== 'exception') return literal(null);
    return refuseGap(place, 'missing-service', `needs "${id}", which does not exist`);
  }
  if (definition.abstract?.value) return refuseGap(place, 'abstract-reference', `needs "${id}", which is abstract`);
  const mayBeUnset = definition.synthetic?.value && (onInvalid === 'null' || onInvalid === 'ignore');
  if (onInvalid !== 'ignore-uninitialized' && !mayBeUnset) return { kind: 'service', id };
  const canExist = !definition.unused && definition.shared?.value !== false;
  return canExist ? { kind: 'existing', id: builder.resolveAlias(id) ?? id } : literal(null);
}

/** `undefined` for an interface, which does not exist at run time, and for a class that may be one. */
export function classTerm({ classes }: Place, name: string | undefined): ExportTerm | undefined {
  return name !== undefined && classes.find(name)?.kind === 'class'
    ? { kind: 'export', name: baseName(name) }
    : undefined;
}

/** JavaScript objects are not invokable. A class's `__invoke` or `invoke` stands in; any other service is a function. */
export function methodName({ classes }: Place, className: string | undefined, method = '__invoke'): string | undefined {
  if (method !== '__invoke') return method;
  return className === undefined ? undefined : ['__invoke', 'invoke'].find((name) => classes.method(className, name));
}

/** Wraps a function in the one method of `type`. A function type, or an interface with no method, needs no wrapping. */
export function adapt(place: Place, target: Term, type: string | undefined): Term {
  if (type === undefined || type === 'Closure') return target;
  const info = place.classes.find(type);
  if (!info) return refuse(place, 'missing-class', `adapts a callable to "${type}", which is not found`);
  const methods = [...place.classes.methods(type)].filter(
    ({ name, static: isStatic }) => !isStatic && name !== '__construct',
  );
  const open = methods.some((method) => method.abstract) ? methods.filter((method) => method.abstract) : methods;
  if (open.length > 1) {
    const hint = 'An adapter needs an interface with exactly one.';
    return refuse(place, 'invalid-argument', `adapts a callable to "${type}", which has ${open.length} methods`, hint);
  }
  return open[0] ? { kind: 'adapter', method: open[0].name, target, class: classTerm(place, type) } : target;
}
