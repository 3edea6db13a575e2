import { z } from 'zod';

const listenerSchema = z.object({
  service: z.string(),
  method: z.string(),
  /** `null` where it could not be evaluated. */
  priority: z.number().nullable(),
});

export const eventSchema = z.object({
  /** After event aliases. */
  name: z.string(),
  /** Left out for the main dispatcher. */
  dispatcher: z.string().optional(),
  /** In call order. */
  listeners: z.array(listenerSchema),
});
