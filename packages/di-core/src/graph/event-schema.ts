import { z } from 'zod';
import { sourceSchema } from './value-schema.ts';

const listenerSchema = z.object({
  /** The service that is really called: for a decorated one, the layer that took its tag. */
  service: z.string(),
  method: z.string(),
  /** `null` where it could not be evaluated. Such a listener stands last, and its true place is not known. */
  priority: z.number().nullable(),
  /** What registers it: a call on the dispatcher, a tag, an attribute, `getSubscribedEvents()` or a function's name. */
  via: z.enum(['call', 'tag', 'attribute', 'subscriber', 'function']).optional(),
  /** Its position among the event's registrations. In a tie, the lower one runs first. */
  order: z.number().optional(),
  /** Where it is registered. */
  source: sourceSchema.optional(),
  methodSource: sourceSchema.optional(),
  /** The name that it gives the event, where an event alias turns that into another. */
  listensAs: z.string().optional(),
  /** The listeners that it asks to run before, and after. */
  before: z.array(z.string()).optional(),
  after: z.array(z.string()).optional(),
  /** The sources register it like this, and the dump does not. */
  stale: z.boolean().optional(),
});

export const eventSchema = z.object({
  /** After event aliases. */
  name: z.string(),
  /** Left out for the main dispatcher. */
  dispatcher: z.string().optional(),
  /** Set where priorities do not decide the order, so that nobody can choose one: what decides it instead. */
  orderedBy: z.enum(['constraints', 'identifiers', 'modules']).optional(),
  /** Code that was not followed may change the order, at these places. */
  reorderedAt: z.array(sourceSchema).optional(),
  /** The tag that registers a listener of this event, where it is not Symfony's `kernel.event_listener`. */
  tag: z.object({ name: z.string(), attributes: z.record(z.string(), z.string()) }).optional(),
  /** In call order. */
  listeners: z.array(listenerSchema),
});

export const unknownListenerSchema = z.object({
  service: z.string(),
  /** Left out for the main dispatcher. */
  dispatcher: z.string().optional(),
  /** The one event that it may listen to, where only its method or a condition is not known. */
  event: z.string().optional(),
  reason: z.string(),
  source: sourceSchema.optional(),
});
