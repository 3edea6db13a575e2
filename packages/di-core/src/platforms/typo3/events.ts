import { eventsByType } from '../../analysis/events/listener-tags.ts';
import type { EventConventions, Finding, Registration } from '../../analysis/events/registration.ts';
import { nameIn, servicesTagged } from '../../analysis/events/tag-values.ts';
import type { Compilation } from '../../compiler/compilation.ts';
import type { TagAttribute } from '../../model/definition.ts';
import { groupBy } from '../../model/group-by.ts';

/** Constraints name a listener by its identifier, which is its service's id unless it states one. */
type Identified = Registration & { identifier: string };

export const TYPO3_EVENTS: EventConventions = {
  findListeners(compilation) {
    const found = taggedListeners(compilation);
    const listeners = found.filter((finding) => 'identifier' in finding);
    const ordered = [...groupBy(listeners, ({ event }) => event).values()].flatMap(inCallOrder);
    return [...ordered, ...found.filter((finding) => !('identifier' in finding))];
  },
};

function taggedListeners(compilation: Compilation): (Identified | Finding)[] {
  const { builder } = compilation;
  return servicesTagged(builder, ['event.listener']).flatMap(({ id: service, definition, tags }) =>
    tags.flatMap(({ attributes, origin }): (Identified | Finding)[] => {
      const { source } = origin;
      const method = nameIn(builder, attributes.method) ?? '__invoke';
      const stated = nameIn(builder, attributes.event);
      const events = stated === undefined ? eventsByType(compilation, definition.class?.value ?? '', method) : [stated];
      if (events.length === 0)
        return [{ service, source, reason: `No event can be read from the signature of ${method}().` }];
      const declaredId = origin.kind === 'decoration' ? origin.via : undefined;
      const identifier = nameIn(builder, attributes.identifier) ?? declaredId ?? service;
      const [before, after] = [identifiersIn(attributes.before), identifiersIn(attributes.after)];
      const via = origin.kind === 'attribute' ? 'attribute' : 'tag';
      const listener = { identifier, service, method, priority: null, via, source, before, after } as const;
      return events.map((event) => ({ ...listener, event, kind: { orderedBy: 'identifiers' } }));
    }),
  );
}

function identifiersIn(written: TagAttribute | undefined): string[] | undefined {
  return (typeof written === 'string' && written.match(/[^,\s](?:[^,]*[^,\s])?/g)) || undefined;
}

/**
 * TYPO3 fills the order from its end. Of those that nothing left must follow, it takes the one that waits for the
 * fewest, and then the last by name. An identifier that no listener has still takes part.
 */
function inCallOrder(listeners: readonly Identified[]): Registration[] {
  // A later listener takes the place of an earlier one with its identifier.
  const byIdentifier = new Map(listeners.map(({ identifier, ...listener }) => [identifier, listener]));
  const names = [...byIdentifier].flatMap(([name, { before = [], after = [] }]) => [name, ...before, ...after]);
  const waitsFor = new Map(names.map((name) => [name, new Set(byIdentifier.get(name)?.after)]));
  for (const [name, { before = [] }] of byIdentifier) for (const later of before) waitsFor.get(later)?.add(name);
  const order: string[] = [];
  while (waitsFor.size > 0) {
    const awaited = new Set([...waitsFor.values()].flatMap((earlier) => [...earlier]));
    const free = [...waitsFor].filter(([name]) => !awaited.has(name));
    // In a circle, which TYPO3 refuses, none is free.
    const [[last = ''] = []] = (free.length > 0 ? free : [...waitsFor]).sort(
      ([a, x], [b, y]) => x.size - y.size || (a < b ? 1 : -1),
    );
    order.unshift(last);
    waitsFor.delete(last);
  }
  return order.flatMap((name) => byIdentifier.get(name) ?? []);
}
