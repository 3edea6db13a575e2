import type { Builder } from '../../model/builder.ts';
import { describeConflict, orderRelatively } from '../../model/relative-order.ts';
import type { Registration } from './registration.ts';

export function hasConstraints(listeners: readonly Pick<Registration, 'before' | 'after'>[]): boolean {
  return listeners.some(({ before, after }) => before !== undefined || after !== undefined);
}

/** One event's registrations, in the order and with the priorities that Symfony 8.2's `before` and `after` give them. */
export function applyConstraints(builder: Builder, registrations: readonly Registration[]): Registration[] {
  const known = registrations.filter(({ priority }) => priority !== null);
  const { placed, conflict } = orderRelatively(
    known.map((registration) => {
      const { service: id, method, priority, statesNoPriority, before, after } = registration;
      const className = builder.definitions.get(id)?.class?.value ?? id;
      const knownAs = [className, `${id}::${method}`, `${className}::${method}`];
      return { registration, id, knownAs, priority: statesNoPriority ? null : priority, before, after };
    }),
  );
  if (conflict) {
    const subject = `the listeners of "${known[0]?.event}"`;
    const { message, hint, items } = describeConflict(conflict, { subject, before: 'before', after: 'after' });
    const source = items[0]?.registration.source;
    const ids = items.map(({ id }) => id);
    builder.report({ severity: 'error', code: 'invalid-definition', message, hint, ids, source });
  }
  const ordered = [...placed].map(([{ registration }, priority]) => ({ ...registration, priority }));
  return [...ordered, ...registrations.filter(({ priority }) => priority === null)];
}
