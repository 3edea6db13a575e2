import type { StaticItem, StaticValue } from '../../classes/class-info.ts';
import { isStatic, itemsOf } from '../../classes/static-value.ts';
import type { Compilation } from '../../compiler/compilation.ts';
import type { Source } from '../../model/origin.ts';
import { dispatcherName } from './dispatchers.ts';
import { type EventAliases, eventNames } from './event-aliases.ts';
import type { Finding } from './registration.ts';
import { nameIn, priorityIn, type TaggedService } from './tag-values.ts';

const LIST_METHOD = 'getSubscribedEvents';

/** A method and its priority, as `getSubscribedEvents()` gives them. */
interface Subscription {
  method: StaticValue | undefined;
  priority?: StaticValue;
  source?: Source;
}

/** What tagged subscribers register: on each dispatcher that their tags name, or else on the main one. */
export function findSubscribers(
  compilation: Compilation,
  aliases: EventAliases,
  services: readonly TaggedService[],
): Finding[] {
  const { builder } = compilation;
  return services.flatMap(({ id, tags }) => {
    const named = new Set(tags.flatMap(({ attributes }) => nameIn(builder, attributes.dispatcher) ?? []));
    const dispatchers = named.size > 0 ? [...named].map((name) => dispatcherName(builder, name)) : [undefined];
    return readSubscriber(compilation, aliases, id).flatMap((finding) =>
      dispatchers.map((dispatcher) => ({ ...finding, dispatcher })),
    );
  });
}

export function readSubscriber({ builder, classes }: Compilation, aliases: EventAliases, service: string): Finding[] {
  const definition = builder.definitions.get(service);
  const info = definition?.class && classes.find(definition.class.value);
  if (!info) return [{ service, reason: 'Its class is not in the input.', source: definition?.source }];
  const listed = classes.reader?.staticResult(info.name, LIST_METHOD);
  const source = classes.method(info.name, LIST_METHOD)?.source ?? info.source;
  if (listed === undefined) {
    const reason = classes.hasAllMembers(info.name)
      ? `Its class has no ${LIST_METHOD}().`
      : `It inherits ${LIST_METHOD}() from a class that is not in the input.`;
    return [{ service, reason, source }];
  }

  // A class and its alias are one key, so the later entry takes the place of the earlier.
  const entries = new Map<string, StaticItem>();
  const items = isStatic(listed, 'unknown') ? (listed.possible ?? listed.partial ?? []) : itemsOf(listed);
  for (const item of items) entries.set(aliases(String(item.key)), item);
  const isBounded = isStatic(listed, 'unknown') && listed.possible !== undefined;
  const findings = [...entries.values()].flatMap((entry) =>
    subscriptionsIn(entry).map(({ method, priority, source: written }): Finding => {
      const names = eventNames(aliases, String(entry.key));
      const place = { service, source: written ?? entry.source ?? source };
      if (typeof method !== 'string') {
        const reason = isBounded
          ? `Whether it listens to ${names.event} is not known: ${listed.reason}.`
          : 'Its method cannot be evaluated.';
        return { ...place, event: names.event, reason };
      }
      return { ...place, ...names, method, priority: priorityIn(builder, priority), via: 'subscriber' };
    }),
  );
  if (isStatic(listed, 'array') || isBounded) return findings;
  const cause = isStatic(listed, 'unknown') ? listed.reason : 'it gives no array';
  const extent = findings.length > 0 ? 'can be evaluated only in part' : 'cannot be evaluated';
  return [...findings, { service, reason: `${LIST_METHOD}() ${extent}: ${cause}.`, source }];
}

/** `'method'`, `['method', 10]` or a list of those pairs. From Symfony 8.2, a pair may name its keys. */
function subscriptionsIn({ value }: StaticItem): Subscription[] {
  if (!isStatic(value, 'array')) return [{ method: value }];
  const only = pairIn(value);
  return typeof only.method === 'string' ? [only] : value.items.map((item) => pairIn(item.value));
}

function pairIn(pair: StaticValue): Subscription {
  const part = (...keys: (string | number)[]): StaticItem | undefined =>
    itemsOf(pair).find(({ key }) => keys.includes(key));
  const method = part(0, 'method');
  return { method: method?.value, priority: part(1, 'priority')?.value, source: method?.source };
}
