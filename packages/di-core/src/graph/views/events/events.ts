import { groupBy } from '../../../model/group-by.ts';
import { plural } from '../../../model/plural.ts';
import type { ExplainedEvent } from '../../explain/events/event.ts';
import { type ListenerPrediction, predictListeners } from '../../explain/events/listener-what-if.ts';
import { declaredName } from '../../explain/names.ts';
import { phraseText } from '../../explain/phrase.ts';
import { eventKey, listeningOf } from '../../query/events.ts';
import { splitName } from '../../query/names.ts';
import type { GraphEvent } from '../../types.ts';
import { trialOf } from '../decoration/trial.ts';
import { fanScene, namesScene } from '../fan-scene.ts';
import { foldPage, moreNode } from '../fold.ts';
import type { Lens, LensInput } from '../lens.ts';
import type { Scene, SceneNode } from '../scene.ts';
import { serviceNode } from '../service-node.ts';
import { eventsInView, listeningSubject, shownEvent } from './events-in-view.ts';

const PAGE = 60;
/** No service id holds a line break. */
const NEW_LISTENER = '\nnew';

function eventNode(event: GraphEvent): SceneNode {
  const { short, namespace } = event.name.includes('\\') ? splitName(event.name) : { short: event.name, namespace: '' };
  const detail = event.dispatcher === undefined ? namespace || 'event' : `on ${event.dispatcher}`;
  return { id: `event ${eventKey(event)}`, shape: 'name', label: short, name: event.name, detail };
}

/** The cards of an event's listeners, in the order that a what-if gives them. */
function listenerCards(
  { index, view }: LensInput,
  event: ExplainedEvent,
  prediction?: ListenerPrediction,
): SceneNode[] {
  const order = prediction?.order ?? event.listeners.map((listener) => ({ listener, priority: listener.priority }));
  const ranks = groupBy(order, ({ priority }) => priority);
  return order.map(({ listener, priority }, at): SceneNode => {
    const isTied = priority !== null && (ranks.get(priority)?.length ?? 0) > 1;
    const badge = event.orderedBy ? undefined : `priority ${priority ?? 'unknown'}${isTied ? ' · tie' : ''}`;
    if (!listener) return { id: NEW_LISTENER, shape: 'name', label: 'New listener', badge, change: 'added' };
    const isMoved = prediction !== undefined && listener.key === view.extra.get('move');
    return {
      ...serviceNode(index, listener.service),
      id: listener.key,
      detail: `${at + 1}. ${listener.method}()`,
      badge,
      stale: listener.stale,
      change: isMoved ? 'what if' : priority === listener.priority ? undefined : `was ${listener.priority}`,
    };
  });
}

/** One column in call order. No filter takes a listener out, since the order must stay true. */
function eventScene(input: LensInput, event: ExplainedEvent): Scene {
  const trial = trialOf(input.view);
  const prediction = trial && predictListeners(event, trial);
  const cards = listenerCards(input, event, prediction);
  const { limit, next } = foldPage(input.view.open, 'listeners', PAGE);
  const folded = Math.max(0, cards.length - limit);
  const column = [
    eventNode(event),
    ...cards.slice(0, limit),
    ...(folded > 0 ? [moreNode('listeners', folded, next)] : []),
  ];
  const byKey = new Map(event.listeners.map((listener) => [listener.key, listener]));
  const usual = event.doubts.length > 0 ? 'in call order, as far as it is known' : 'in call order';
  return {
    key: event.key,
    caption: prediction ? `what if: ${phraseText(prediction.summary)}` : usual,
    layout: { kind: 'grid', direction: 'down' },
    nodes: column.map((node, row) => ({ ...node, cell: { column: 0, row } })),
    edges: column.slice(1).map(({ id, badge }, row) => {
      const listener = byKey.get(id);
      return {
        from: column[row]?.id ?? id,
        to: id,
        kind: 'dependency',
        spokenLabel: listener && [`${listener.method}()`, badge].filter(Boolean).join(', '),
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
    if (id !== undefined) return listenerScene(input, id);
    const named = eventsInView(input).map((entry) => {
      const { label, detail } = eventNode(entry.event);
      return { ...entry, label, detail };
    });
    return namesScene(input, named);
  },
  heading(input) {
    const [event, id] = [shownEvent(input), subjectOfLens(input)];
    if (event) return `Listeners of ${event.name}${event.dispatcher === undefined ? '' : ` on ${event.dispatcher}`}`;
    return id === undefined ? 'Events' : `Events of ${declaredName(input.index, id)}`;
  },
  covers: (index, id) => listeningOf(index, id).length > 0,
};
