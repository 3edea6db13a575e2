import type { MethodCall } from '../../model/definition.ts';
import { declaredAt } from '../../model/origin.ts';
import { arrayKey } from '../../model/value.ts';
import { type ConfigNode, childOf, entriesOf, isNull, isUnknown, type MapEntry, scalarOf, textOf } from '../tree.ts';
import { reject, type Scope } from './scope.ts';
import { readItems } from './values.ts';

interface CallParts {
  method: string | undefined;
  arguments: ConfigNode | undefined;
  returnsClone: boolean;
}

export function readCalls(scope: Scope, entries: readonly MapEntry[]): MethodCall[] {
  return entries.flatMap((entry) => readCall(scope, entry) ?? []);
}

function readCall(scope: Scope, { key, value, source }: MapEntry): MethodCall | undefined {
  if (typeof arrayKey(key) === 'string') {
    return reject(scope, source, '"calls" must be a list.', `Put a dash before "${key}".`);
  }
  if (isUnknown(value)) return undefined;
  const { method, arguments: written, returnsClone } = partsOf(value);
  if (!method) return reject(scope, source, 'A call names no method.', 'Write "- setName: [argument]".');
  const entries = isNull(written) || isUnknown(written) ? [] : entriesOf(written);
  if (!entries) return reject(scope, source, `The arguments of "${method}" must be a list.`, 'Put them in brackets.');
  return {
    method,
    arguments: readItems(scope, entries),
    returnsClone: returnsClone || undefined,
    origin: declaredAt(source),
  };
}

/** `[method, arguments, clone]`, `{method:, arguments:, returns_clone:}` or `{method: !returns_clone arguments}`. */
function partsOf(call: ConfigNode): CallParts {
  const method = textOf(childOf(call, 'method'));
  if (method !== undefined) {
    const returnsClone = Boolean(scalarOf(childOf(call, 'returns_clone')));
    return { method, arguments: childOf(call, 'arguments'), returnsClone };
  }
  const [first, second, third] = entriesOf(call) ?? [];
  if (call.kind === 'map' && first && !second && first.key !== '0') {
    const clone = first.value.kind === 'tagged' && first.value.tag === 'returns_clone' ? first.value : undefined;
    return { method: first.key, arguments: clone?.value ?? first.value, returnsClone: clone !== undefined };
  }
  return { method: textOf(first?.value), arguments: second?.value, returnsClone: Boolean(scalarOf(third?.value)) };
}
