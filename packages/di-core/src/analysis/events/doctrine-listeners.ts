import type { Compilation } from '../../compiler/compilation.ts';
import { isKind } from '../../model/value.ts';
import type { Finding } from './registration.ts';
import { nameIn, priorityIn, servicesTagged } from './tag-values.ts';

const LISTENER = 'doctrine.event_listener';

/** Each connection has an event manager, which calls the method that is named like the event. */
export function findDoctrineListeners({ builder }: Compilation): Finding[] {
  const stated = builder.parameters.get('doctrine.connections')?.value ?? null;
  const all = isKind(stated, 'array') ? stated.items.map(({ key }) => String(key)) : ['default'];
  return servicesTagged(builder, [LISTENER, 'doctrine.event_subscriber']).flatMap(({ id: service, tags }) =>
    tags.flatMap(({ name, attributes, origin: { kind, source } }) => {
      const [event, connection] = [nameIn(builder, attributes.event), nameIn(builder, attributes.connection)];
      return (connection === undefined ? all : [connection]).map((each): Finding => {
        const place = { service, dispatcher: `doctrine.dbal.${each}_connection.event_manager`, source };
        if (name !== LISTENER)
          return { ...place, reason: 'A subscriber of Doctrine lists its events once it is built.' };
        if (event === undefined) return { ...place, reason: 'The name of its event cannot be evaluated.' };
        const [priority, via] = [
          priorityIn(builder, attributes.priority),
          kind === 'attribute' ? kind : 'tag',
        ] as const;
        const tag = { name, attributes: { event, ...(all.length > 1 && { connection: each }) } };
        return { ...place, event, method: event, priority, via, kind: { tag } };
      });
    }),
  );
}
