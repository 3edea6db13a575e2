import { z } from 'zod';
import { sourceSchema } from './value-schema.ts';

export const kernelStateSchema = z.object({
  /**
   * `confirmed`: the graph is the kernel's container. `pending`: the kernel is building the latest changes.
   * `failed`: its build threw. `unavailable`: it could not be asked. A `kernel-failed` diagnostic says why.
   */
  status: z.enum(['confirmed', 'pending', 'failed', 'unavailable']),
  /** How much of its container the graph is made from. Left out where it is made without the kernel. */
  container: z.enum(['whole', 'part']).optional(),
  /** PHP's version. */
  php: z.string().optional(),
  /** The position in `passes` of the one that threw. */
  failedIn: z.number().optional(),
});

export const buildStepSchema = z.object({
  /** `config`: the kernel reads the app's files. `merge`: those win over the extensions. `provider`: Drupal's. */
  kind: z.enum(['config', 'prepend', 'extension', 'merge', 'provider', 'pass']),
  class: z.string(),
  phase: z.string().optional(),
  /** One of the container's own passes, which every application runs. */
  routine: z.boolean().optional(),
  source: sourceSchema.optional(),
  provider: z.enum(['app', 'vendor']).optional(),
  package: z.string().optional(),
});

export const historyStepSchema = z.object({
  /** The position in `passes`. */
  pass: z.number(),
  /** The class of that extension or pass. */
  class: z.string(),
  action: z.enum([
    'registered',
    'changed',
    'replaced',
    'inherited',
    'decorated',
    'wrapped',
    'renamed',
    'inlined',
    'removed',
  ]),
  /** The parent (inherited), the decorators (decorated), the decorated id (wrapped) or the users (inlined). */
  ids: z.array(z.string()).optional(),
  /** The id under which the definition stands from then on. */
  renamedTo: z.string().optional(),
});
