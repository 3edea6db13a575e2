import { findAttributes } from '../../classes/attributes.ts';
import type { TypeInfo } from '../../classes/class-info.ts';
import { toTagAttribute } from '../../classes/static-value.ts';
import type { Compilation } from '../../compiler/compilation.ts';
import { hasTag, type Tag } from '../../model/definition.ts';
import { dispatcherName } from './dispatchers.ts';
import { type EventAliases, eventNames } from './event-aliases.ts';
import type { Finding } from './registration.ts';
import { nameIn, namesIn, priorityIn, servicesTagged, type TaggedService } from './tag-values.ts';

const BASE_EVENT = 'Symfony\\Contracts\\EventDispatcher\\Event';

/** What the tag `kernel.event_listener` registers, which `#[AsEventListener]` also gives. */
export function findTaggedListeners(compilation: Compilation, aliases: EventAliases): Finding[] {
  return servicesTagged(compilation.builder, ['kernel.event_listener']).flatMap((service) =>
    service.tags.flatMap((tag) => readTag(compilation, aliases, service, tag)),
  );
}

function readTag(compilation: Compilation, aliases: EventAliases, service: TaggedService, tag: Tag): Finding[] {
  const { builder } = compilation;
  const { attributes, origin } = tag;
  const className = service.definition.class?.value ?? '';
  const unevaluated = unevaluatedArguments(compilation, className, tag);
  const named = nameIn(builder, attributes.dispatcher);
  const place = { service: service.id, dispatcher: named && dispatcherName(builder, named), source: origin.source };
  const stated = nameIn(builder, attributes.event);
  const method = nameIn(builder, attributes.method);

  const isStated = (attributes.event ?? null) !== null || unevaluated.includes('event');
  if (isStated && stated === undefined) return [{ ...place, reason: 'The name of its event cannot be evaluated.' }];
  if (!isStated && hasTag(service.definition, 'kernel.event_subscriber')) return [];
  const calledMethod = method ?? (isStated ? undefined : '__invoke');
  const events = stated === undefined ? eventsByType(compilation, className, calledMethod ?? '') : [stated];
  if (events.length === 0) {
    return [{ ...place, reason: `It names no event, and none can be read from the signature of ${calledMethod}().` }];
  }
  return events.map((written) => {
    const { event, listensAs } = eventNames(aliases, written);
    return {
      service: place.service,
      dispatcher: place.dispatcher,
      source: place.source,
      event,
      listensAs,
      method: calledMethod ?? methodFor(compilation, className, event),
      priority: unevaluated.includes('priority') ? null : priorityIn(builder, attributes.priority),
      statesNoPriority: (attributes.priority ?? null) === null,
      via: origin.kind === 'attribute' ? 'attribute' : 'tag',
      before: namesIn(attributes.before),
      after: namesIn(attributes.after),
    };
  });
}

/** A listener that names no event listens to the class of its first parameter, or to each class of a union. */
export function eventsByType({ classes }: Compilation, className: string, method: string): string[] {
  const type = classes.method(className, method)?.parameters[0]?.type;
  const parts: TypeInfo[] = type?.kind === 'union' ? type.types : type ? [type] : [];
  return parts.flatMap((part) => (part.kind === 'class' && part.name !== BASE_EVENT ? part.name : []));
}

/** `order.was_placed` calls `onOrderWasPlaced()`, or else `__invoke()`. */
function methodFor({ classes }: Compilation, className: string, event: string): string {
  const words = event.split(/[^a-z0-9]+/i).map((word) => word.charAt(0).toUpperCase() + word.slice(1));
  const method = `on${words.join('')}`;
  return !classes.method(className, method) && classes.method(className, '__invoke') ? '__invoke' : method;
}

/** An attribute's tag lacks the arguments that could not be evaluated, and they must not pass for defaults. */
function unevaluatedArguments({ classes }: Compilation, className: string, { origin, attributes }: Tag): string[] {
  const info = origin.kind === 'attribute' ? classes.find(className) : undefined;
  if (!info) return [];
  const attribute = [info, classes.method(className, String(attributes.method))]
    .flatMap((declaration) => findAttributes(classes, declaration, ['AsEventListener']))
    .find(({ origin: { source } }) => source?.line === origin.source?.line && source?.column === origin.source?.column);
  if (attribute?.opaque) return ['event', 'priority'];
  return [...(attribute?.arguments ?? [])].flatMap(([name, value]) =>
    toTagAttribute(value) === undefined ? name : [],
  );
}
