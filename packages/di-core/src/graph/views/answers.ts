// The answers on order and use that the page and `show` both give.
export {
  type ExplainedEvent,
  type ExplainedListener,
  explainEvent,
  orderRule,
  REGISTERED_BY,
} from '../explain/events/event.ts';
export { listenerFormats, listenerSnippets } from '../explain/events/listener-snippets.ts';
export { type ListenerPrediction, predictListeners, rankedListeners } from '../explain/events/listener-what-if.ts';
export type { ListenerFormat } from '../explain/events/listener-writers.ts';
export { whyIncomplete } from '../explain/why-incomplete.ts';
export { eventKey, findEvent, type Listening, listeningOf } from '../query/events.ts';
export { eventsInView, shownEvent } from './events/events-in-view.ts';
export { listenerTieMarks, moveListener } from './events/listener-marks.ts';
