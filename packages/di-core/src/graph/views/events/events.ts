import type { ExplainedEvent } from '../../explain/events/event.ts';
import { declaredName } from '../../explain/names.ts';
import { eventKey, listeningOf } from '../../query/events.ts';
import { splitName } from '../../query/names.ts';
import type { GraphEvent, Listener } from '../../types.ts';
import { fanScene, namesScene } from '../fan-scene.ts';
import { foldPage, moreNode } from '../fold.ts';
import type { Lens, LensInput } from '../lens.ts';
import { plural } from '../plural.ts';
import type { Scene, SceneNode } from '../scene.ts';
import { serviceNode } from '../service-node.ts';
import { eventsInView, listeningSubject, shownEvent } from './events-in-view.ts';

const PAGE = 60;

function eventNode(event: GraphEvent): SceneNode {
  const { short, namespace } = event.name.includes('\\') ? splitName(event.name) : { short: event.name, namespace: '' };
  const detail = event.dispatcher === undefined ? namespace || 'event' : `on ${event.dispatcher}`;
  return { id: `event ${eventKey(event)}`, shape: 'name', label: short, name: event.name, detail };
}

function priorityBadge({ orderedBy }: GraphEvent, { priority }: Listener): string | undefined {
  return orderedBy ? undefined : `priority ${priority ?? 'unknown'}`;
}

/** One column in call order. No filter takes a listener out, since the order must stay true. */
function eventScene({ index, view }: LensInput, event: ExplainedEvent): Scene {
  const { limit, next } = foldPage(view.open, 'listeners', PAGE);
  const folded = Math.max(0, event.listeners.length - limit);
  const listeners = event.listeners.slice(0, limit).map((listener): SceneNode => {
    const node = serviceNode(index, listener.service);
    const detail = `${listener.position}. ${listener.method}()`;
    return { ...node, id: listener.key, detail, badge: priorityBadge(event, listener), stale: listener.stale };
  });
  const column = [eventNode(event), ...listeners, ...(folded > 0 ? [moreNode('listeners', folded, next)] : [])];
  return {
    key: event.key,
    caption: event.doubts.length > 0 ? 'in call order, as far as it is known' : 'in call order',
    layout: { kind: 'grid', direction: 'down' },
    nodes: column.map((node, row) => ({ ...node, cell: { column: 0, row } })),
    edges: column.slice(1).map(({ id }, row) => {
      const listener = event.listeners[row];
      const spokenLabel =
        listener && [`${listener.method}()`, priorityBadge(event, listener)].filter(Boolean).join(', ');
      return {
        from: column[row]?.id ?? id,
        to: id,
        kind: 'dependency',
        spokenLabel,
        dashed: listener?.priority === null,
      };
    }),
    hidden: [{ count: folded, reason: 'folded into “more”' }],
  };
}

function listenerScene(input: LensInput, id: string): Scene {
  const before = listeningOf(input.index, id).map(({ event, listener, position }) => ({
    node: { ...eventNode(event), badge: `${position} of ${plural(event.listeners.length, 'listener')}` },
    label: `${listener.method}()`,
  }));
  return fanScene(input, { hub: serviceNode(input.index, id), before, filtered: 0 });
}

function subjectOfLens(input: LensInput): string | undefined {
  const id = listeningSubject(input);
  return id !== undefined && listeningOf(input.index, id).length > 0 ? id : undefined;
}

export const events: Lens = {
  scene(input) {
    const [event, id] = [shownEvent(input), subjectOfLens(input)];
    if (event) return eventScene(input, event);
    return id === undefined ? namesScene(input, eventsInView(input)) : listenerScene(input, id);
  },
  heading(input) {
    const [event, id] = [shownEvent(input), subjectOfLens(input)];
    if (event) return `Listeners of ${event.name}${event.dispatcher === undefined ? '' : ` on ${event.dispatcher}`}`;
    return id === undefined ? 'Events' : `Events of ${declaredName(input.index, id)}`;
  },
  covers: (index, id) => listeningOf(index, id).length > 0,
};
