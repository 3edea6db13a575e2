import type { Compilation } from '../../compiler/compilation.ts';
import { unlessEmpty } from '../../compiler/output/values.ts';
import type { Graph, GraphEvent } from '../../graph/types.ts';
import { groupBy } from '../../model/group-by.ts';
import { calledFirst } from '../../model/listener-order.ts';
import { applyConstraints, hasConstraints } from './apply-constraints.ts';
import { readDispatcherCalls } from './dispatcher-calls.ts';
import { joinRecorded } from './join-recorded.ts';
import { type EventContext, type EventConventions, isRegistration, type Registration } from './registration.ts';

export type Events = Pick<Graph, 'events' | 'unknownListeners'>;

/** Every event that has a listener, by name, with its listeners in call order. */
export function findEvents(
  compilation: EventContext,
  conventions: EventConventions,
  isOwn: (service: string) => boolean,
): Events {
  const calls = readDispatcherCalls(compilation);
  const declared = conventions.findListeners(compilation);
  const findings = calls.isRecorded
    ? joinRecorded(compilation, calls.findings, declared, isOwn)
    : [...calls.findings, ...declared];

  const groups = groupBy(findings.filter(isRegistration), ({ event, dispatcher = '' }) => `${event}\n${dispatcher}`);
  const events = [...groups]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, group]) =>
      hasConstraints(group) && !calls.isRecorded && !group[0]?.kind
        ? applyConstraints(compilation.builder, group)
        : group,
    )
    .map((group) => eventOf(compilation, group));
  return {
    events: unlessEmpty(events),
    unknownListeners: unlessEmpty(findings.flatMap((finding) => (isRegistration(finding) ? [] : finding))),
  };
}

function eventOf({ builder, classes }: Compilation, registrations: readonly Registration[]): GraphEvent {
  const listeners = registrations.map(
    ({ event, dispatcher, service, method, priority, statesNoPriority, kind, ...more }, order) => {
      const className = builder.definitions.get(service)?.class?.value;
      const methodSource = more.methodSource ?? (className ? classes.method(className, method)?.source : undefined);
      return { service, method, priority, order, ...more, methodSource };
    },
  );
  const { event: name = '', dispatcher } = registrations[0] ?? {};
  const orderedBy = hasConstraints(listeners) ? 'constraints' : undefined;
  const { kind } = registrations.find((it) => it.kind) ?? {};
  return { name, dispatcher, orderedBy, ...kind, listeners: listeners.sort(calledFirst) };
}
