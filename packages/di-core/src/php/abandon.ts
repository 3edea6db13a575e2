import { Closure } from './closure.ts';
import type { Frame, Run } from './frame.ts';
import { nodesIn } from './syntax-tree.ts';
import { type Call, Instance, PhpArray, PhpObject, type PhpValue, presumed, Unknown } from './values.ts';

const ACTING_KINDS = ['call', 'new', 'assign', 'assignref', 'pre', 'post', 'unset', 'include', 'eval'];

/** Code that is not followed has been given these values, and may change whatever it can reach from them. */
export function abandon(cause: Unknown, values: readonly PhpValue[], run: Run): void {
  const reached = objectsBehind(values, run);
  for (const object of reached) if (object instanceof Closure) object.forgetShared(cause);
  const handed = reached.filter(({ isMutable }) => isMutable);
  if (handed.length === 0) return;
  if (run.host.lost) run.host.lost(cause, handed);
  else run.host.skipped(cause);
}

/** The same for all that a call was given. The place is the call's, wherever the cause arose. */
export function abandonCall({ reason }: Unknown, call: Call, run: Run, receiver: PhpValue = null): void {
  abandon(new Unknown(reason, call.source), [receiver, call.arguments], run);
}

/** For code that would have run in this very scope, such as an included file. */
export function abandonScope(cause: Unknown, { variables, run }: Frame): Unknown {
  const values = [...variables.values()].map(({ value = null }) => value);
  abandon(cause, values, run);
  return cause;
}

/** Whether it is a closure that can change nothing. */
export function onlyReads(value: PhpValue): boolean {
  return value instanceof Closure && nodesIn(value.parts.body).every(({ kind = '' }) => !ACTING_KINDS.includes(kind));
}

function objectsBehind(values: readonly PhpValue[], run: Run): PhpObject[] {
  const reached = new Set(values);
  for (const value of reached) {
    const parts = partsOf(value);
    // A loop may hand over the same large value many times.
    run.spend(parts.length >> 1);
    for (const part of parts) if (typeof part === 'object') reached.add(part);
  }
  return [...reached].filter((value) => value instanceof PhpObject);
}

function partsOf(value: PhpValue): (PhpValue | undefined)[] {
  if (value instanceof Unknown) return [presumed(value), value.partial, ...(value.hidden ?? [])];
  if (value instanceof PhpArray) return value.values();
  if (value instanceof Closure) return usedBy(value);
  if (value instanceof Instance) return [value.creation.arguments];
  return value instanceof PhpObject && !value.isMutable ? [...value.properties.values()].map((slot) => slot.value) : [];
}

/** An arrow function captures every variable, and any closure `$this`, so only those that it names count. */
function usedBy({ parts, scope }: Closure): (PhpValue | undefined)[] {
  return nodesIn(parts.body).map(({ kind, name }) =>
    kind === 'variable' && typeof name === 'string' ? scope.frame.variables.get(name)?.value : undefined,
  );
}
