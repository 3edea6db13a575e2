import { declaredAt } from '../../model/origin.ts';
import { isKind, isScalar, type Value } from '../../model/value.ts';
import { isBefore } from '../../model/version.ts';
import { visitValue } from '../../model/walk.ts';
import type { MapEntry } from '../tree.ts';
import { keyOf, reject, type Scope } from './scope.ts';
import { readValue } from './values.ts';

export function readParameter(scope: Scope, entry: MapEntry): void {
  const name = keyOf(scope, entry);
  const written = readValue(scope, entry.value);
  if (isKind(written, 'expression')) reject(scope, entry.source, 'A parameter cannot be an expression.');
  const value = scope.context.settings.dialect.parametersHoldServices ? written : asData(scope, name, written, entry);
  scope.context.builder.setParameter(name, { value, origin: declaredAt(entry.source) });
}

/** Since 6.0 PHP casts a reference that is a whole parameter to its id. Any other stops Symfony from writing the container. */
function asData(scope: Scope, name: string, value: Value, { source }: MapEntry): Value {
  const { version, isWhole } = scope.context.settings;
  const hint = 'For text that starts with "@", write "@@".';
  if (isKind(value, 'reference') && !value.as && !isBefore(version, 6)) {
    reject(scope, source, `The parameter "${name}" is text, not a service, and loses its "@".`, hint, 'info');
    return value.id;
  }
  // A parameter that starts with a dot is gone by then, and a compiler pass may remove any other.
  if (!isScalar(value) && !name.startsWith('.') && holdsService(value)) {
    const message = `The parameter "${name}" holds a service, so Symfony cannot write the container.`;
    reject(scope, source, message, hint, isWhole ? 'error' : 'warning');
  }
  return value;
}

function holdsService(value: Value): boolean {
  let found = false;
  visitValue(value, (part) => {
    found ||= isKind(part, 'reference') || isKind(part, 'iterator') || isKind(part, 'locator');
  });
  return found;
}
