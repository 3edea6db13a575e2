import { z } from 'zod';
import { sourceSchema } from './value-schema.ts';

const flag = z.boolean().optional();

/** A place where code fetches a service or a parameter from the container by its name. */
const codeUseSchema = z.object({
  kind: z.enum(['service', 'parameter']),
  /** The id or the parameter, as written. */
  name: z.string(),
  /** The call that fetches it, such as `\Drupal::service()`. */
  form: z.string(),
  /** The class and the function that the call stands in. */
  class: z.string().optional(),
  function: z.string().optional(),
  /** It only asks whether the name exists. */
  optional: flag,
  provider: z.enum(['app', 'vendor']),
  source: sourceSchema,
});

const handlingSchema = z.object({
  /**
   * `passes`: on, untouched. `wraps`: passes it on every time, and does more. `conditional`: passes it on in some
   * paths only. `never`: does not pass it on. `exposes`: returns the inner service. `original`: the innermost layer's
   * own. `absent`: it has no such method.
   */
  does: z.enum(['passes', 'wraps', 'conditional', 'never', 'exposes', 'original', 'absent', 'unknown']),
  before: flag,
  after: flag,
  changesArguments: flag,
  /** For `conditional`: the call stands in a closure, or each other path throws. */
  condition: z.enum(['closure', 'throws']).optional(),
  /** For `never`: the inner service's other methods that it calls. */
  instead: z.array(z.string()).optional(),
  /** For `unknown`. */
  reason: z.enum(['handed-elsewhere', 'not-read']).optional(),
  /** The method; for `conditional`, the place of the condition. */
  source: sourceSchema.optional(),
});

const chainMethodsSchema = z.object({
  chain: z.string(),
  methods: z.array(
    z.object({
      name: z.string(),
      /** The type that the layers take their inner service as. Left out for a method that only the original has. */
      type: z.string().optional(),
      /** One for each layer of the chain, in its order. */
      layers: z.array(handlingSchema),
    }),
  ),
});

/** What the bodies of the project's code say. It takes longer to read than the container, so it is read on request. */
export const codeSchema = z.object({
  /** How many files were searched. */
  files: z.number(),
  uses: z.array(codeUseSchema),
  /** Where the project's own code fetches from the container by a name that is not a literal. */
  computedFetches: z.array(sourceSchema),
  dispatches: z.array(z.object({ event: z.string(), source: sourceSchema })),
  /** For each of the project's services that nothing is seen to use: other places that name its id or its class. */
  mentions: z.array(z.object({ id: z.string(), sources: z.array(sourceSchema) })),
  /** The classes marked `@deprecated` that the project's own code names, with those places. */
  deprecatedClasses: z.array(
    z.object({ name: z.string(), message: z.string(), source: sourceSchema, usedAt: z.array(sourceSchema) }),
  ),
  methods: z.array(chainMethodsSchema),
});
