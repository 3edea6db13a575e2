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
export { dispatchesOf, eventKey, findEvent, type Listening, listeningOf } from '../query/events.ts';
export { eventsInView, shownEvent } from './events/events-in-view.ts';
export { listenerTieMarks, moveListener } from './events/listener-marks.ts';
export { type Cleanup, cleanupOf, type DeprecatedUse, type UnusedService } from '../explain/cleanup.ts';
export { describeHandling, type MethodRow, methodsOfChain, reachOf } from '../explain/handling.ts';
export { codeUserName, codeUsesOf, codeUsesOfParameters } from '../query/code-uses.ts';
export { type Affected, ENTRY_ROLES, type Impact, impactOf } from '../query/impact.ts';
export { type MiddlewareStack, middlewareStacks, stacksOf } from '../query/middleware.ts';
export { parametersMadeOf } from '../query/parameters.ts';
export type { TagConsumer } from '../query/tag-consumers.ts';
export { answersFor, collectionsOf, type ServiceAnswers } from './service-answers.ts';
