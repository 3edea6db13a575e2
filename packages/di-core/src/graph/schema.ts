import { z } from 'zod';
import { codeSchema } from './code-schema.ts';
import { DEPENDENCY_EDGE_KINDS, STRUCTURAL_EDGE_KINDS } from './edge-kinds.ts';
import { eventSchema, unknownListenerSchema } from './event-schema.ts';
import { buildStepSchema, historyStepSchema, kernelStateSchema } from './history-schema.ts';
import { alterationSchema, conditionSchema, gapSchema } from './uncertainty-schema.ts';
import { itemSchema, originSchema, sourceSchema, valueSchema } from './value-schema.ts';

const flag = z.boolean().optional();
const items = z.array(itemSchema).optional();

const deprecationSchema = z.object({
  package: z.string().optional(),
  version: z.string().optional(),
  message: z.string(),
});

const tagSchema = z
  .object({
    name: z.string(),
    attributes: z.record(z.string(), z.unknown()).optional(),
    origin: originSchema.optional(),
  })
  .meta({ id: 'Tag' });

const callSchema = z.object({
  method: z.string(),
  arguments: z.array(itemSchema),
  returnsClone: flag,
  origin: originSchema.optional(),
});

/** A method of `service`, a static method of `class`, a plain function (`method` alone), or an expression. */
const callableSchema = z
  .object({
    service: z.string().optional(),
    class: z.string().optional(),
    method: z.string().optional(),
    expression: z.string().optional(),
  })
  .meta({ id: 'Callable' });

const decorationSchema = z.object({
  /** The decorated id, as written. Only decorators of one id compare their priorities. */
  id: z.string(),
  /** `null` where the input does not record it. */
  priority: z.number().nullable(),
  /** The id under which this decorator receives the next layer. */
  innerId: z.string().optional(),
  onInvalid: z.enum(['exception', 'ignore', 'null']).optional(),
  /** The position among all declarations: in a tie, the lower one is further in. Left out where unknown. */
  order: z.number().optional(),
  /** The `stack` that this decorator is a layer of. Its place there decides the order. */
  stack: z.string().optional(),
  /** The ids or classes of the decorators that it asks to be inside of. */
  within: z.array(z.string()).optional(),
  /** The ids or classes of the decorators that it asks to wrap. */
  around: z.array(z.string()).optional(),
  /** It states no priority: `priority` is the one that its constraints give it. */
  floating: flag,
  /** Further names by which constraints reach it, such as the id of the template that it is a copy of. */
  knownAs: z.array(z.string()).optional(),
  origin: originSchema.optional(),
});

/** What a service or an alias states. A replaced definition has these fields too, as written. */
const declarationSchema = z.object({
  class: z.string().nullable().optional(),
  public: flag,
  abstract: flag,
  lazy: flag,
  synthetic: flag,
  /** Default: true. */
  shared: flag,
  autowire: flag,
  autoconfigure: flag,
  deprecated: deprecationSchema.optional(),
  /** As written. */
  parent: z.string().optional(),
  /** An alias's next hop, not its end. */
  target: z.string().optional(),
  decorates: decorationSchema.optional(),
  factory: callableSchema.optional(),
  configurator: callableSchema.optional(),
  /** Set where the service is built once in each scope, and not once for the container. */
  scope: z.literal('request').optional(),
  /** The method or the function that ends the service; `false` where none is to be called. */
  disposer: z.union([z.string(), z.literal(false)]).optional(),
  tags: z.array(tagSchema).optional(),
  arguments: items,
  properties: items,
  getters: items,
  calls: z.array(callSchema).optional(),
  source: sourceSchema.optional(),
});

export const nodeSchema = z
  .object({
    id: z.string(),
    kind: z.enum(['service', 'alias', 'external', 'missing']),
    /** A decorated service is renamed '<decorator>.inner'; show people this name first. */
    declaredId: z.string().optional(),
    ...declarationSchema.shape,
    /** By field: 'class', a flag, 'deprecated', 'parent', 'target', 'factory' or 'configurator'. None: the default. */
    origins: z.record(z.string(), originSchema).optional(),
    /**
     * An alias that is declared deprecated but points to another alias. Symfony warns its users while compiling, and
     * then loses the mark, so `get()` gives no warning.
     */
    droppedDeprecation: deprecationSchema.optional(),
    /** Earlier declarations of this id, oldest first. */
    replaced: z.array(declarationSchema).optional(),
    /** The tags that decoration took from this service and gave to its outermost decorator. */
    movedTags: z.array(tagSchema).optional(),
    /** Registered by a `resource` rule rather than by name. */
    discovered: flag,
    /** The service that this anonymous one is written inside. */
    owner: z.string().optional(),
    /** An ancestor is outside the input, so inherited fields are unknown; for an alias, its visibility is. */
    incomplete: flag,
    /** Symfony would remove it. Known only with `--strict` or a dump. */
    unused: flag,
    /** The services that Symfony builds it inside of. Known only with `--strict` or a compiler log. */
    inlinedInto: z.array(z.string()).optional(),
    /** Set on a service in a cycle: `lazy` would not break it, since its class may not take a proxy. */
    cannotBeLazy: flag,
    /** In a snapshot of one view: how many services that are given this one were left out. */
    omittedUsers: z.number().optional(),
    /** Whose it is; left out where that is unknown. */
    provider: z.enum(['app', 'vendor']).optional(),
    /** The Composer package, or the Drupal module, that declares it. */
    package: z.string().optional(),
    /** Where the class is declared. */
    classSource: sourceSchema.optional(),
    /** The id exists only if this condition holds, which the files do not decide. */
    conditional: conditionSchema.optional(),
    /** Where code that could not be followed changes this definition. */
    alteredBy: z.array(alterationSchema).optional(),
    /** With `--php`: the steps that made or changed it, in order. `before` and `after` hold only what differs. */
    history: z
      .array(historyStepSchema.extend({ before: declarationSchema.optional(), after: declarationSchema.optional() }))
      .optional(),
    /** The sources contradict the dump here; the node shows what the sources say. */
    stale: z
      .object({ change: z.enum(['added', 'changed', 'removed']), fields: z.array(z.string()).optional() })
      .optional(),
  })
  .meta({ id: 'Node' });

const edgeSchema = z.object({
  from: z.string(),
  /** The id as written, which may be an alias. */
  to: z.string(),
  kind: z.enum([...STRUCTURAL_EDGE_KINDS, ...DEPENDENCY_EDGE_KINDS]),
  /** What made the edge: '$mailer', '#0', 'setLogger(#0)', a property, a getter or a factory method. */
  via: z.string().optional(),
  /** The tag behind a `tagged` edge. */
  tag: z.string().optional(),
  /** The target is built on first use, so the edge closes no cycle. */
  lazy: flag,
  optional: flag,
});

const chainSchema = z.object({
  id: z.string(),
  /** Outermost first, the original last. */
  layers: z.array(z.object({ service: z.string(), priority: z.number().nullable() })),
  /** Where a dump does not record which alias was decorated: the other candidates. */
  alternativeIds: z.array(z.string()).optional(),
});

const parameterSchema = z.object({
  name: z.string(),
  value: valueSchema,
  source: sourceSchema.optional(),
  written: z.string().optional(),
  /** The parameters that this one is made of. */
  parameters: z.array(z.string()).optional(),
  deprecated: deprecationSchema.optional(),
  /** Where earlier values of this name were declared. */
  replaced: z.array(sourceSchema).optional(),
});

const diagnosticSchema = z.object({
  severity: z.enum(['error', 'warning', 'info']),
  code: z.string(),
  message: z.string(),
  hint: z.string().optional(),
  ids: z.array(z.string()).optional(),
  source: sourceSchema.optional(),
});

const projectSchema = z.object({
  name: z.string(),
  kind: z.string(),
  /** Where `kind` does not tell it: 'shopware', 'typo3' or 'contao'. */
  platform: z.string().optional(),
  /** Groups of folders. Where two files lie in different groups, no file says which of them loads first. */
  assumedOrder: z.array(z.array(z.string())).optional(),
  environment: z.string(),
  /** The input was taken as the whole container. */
  strict: flag,
  symfonyVersion: z.string().optional(),
  /** For a git revision: its lock file, where that differs from the one of the packages that it was read with. */
  otherLock: z.string().optional(),
  /** What the graph was made from, with the number of files of each kind. */
  sources: z
    .array(
      z.object({ kind: z.enum(['config', 'classes', 'dump', 'compiler-log', 'vendor-config']), files: z.number() }),
    )
    .optional(),
  /**
   * For a Symfony app: the state of its debug dump, and the command that makes a new one.
   * `fresh`: nothing contradicts it. `doubtful`: nothing does, but there are signs of edits that cannot be compared.
   */
  dump: z
    .object({
      status: z.enum(['missing', 'fresh', 'doubtful', 'stale']),
      file: z.string().optional(),
      command: z.string(),
    })
    .optional(),
  /** With `--php`: what became of asking the real kernel. */
  kernel: kernelStateSchema.optional(),
});

export const snapshotInfoSchema = z.object({
  title: z.string().optional(),
  note: z.string().optional(),
  /** The view that it opens at: the explorer's URL hash, without '#'. */
  view: z.string(),
  values: z.enum(['withheld', 'kept']),
  /** `view`: only the services that were in view, and what explains them. */
  scope: z.enum(['container', 'view']),
});

export const graphSchema = z.object({
  format: z.literal('di-explorer-graph'),
  version: z.literal(1),
  project: projectSchema,
  /** Set where the graph was read from a snapshot. */
  snapshot: snapshotInfoSchema.optional(),
  nodes: z.array(nodeSchema),
  edges: z.array(edgeSchema),
  chains: z.array(chainSchema),
  parameters: z.array(parameterSchema),
  diagnostics: z.array(diagnosticSchema),
  /** What was not read or not followed. */
  gaps: z.array(gapSchema).optional(),
  /** With `--php`: the extensions and compiler passes, in the order in which they ran. */
  passes: z.array(buildStepSchema).optional(),
  events: z.array(eventSchema).optional(),
  /** Services that listen to something which could not be evaluated. Any event may lack them. */
  unknownListeners: z.array(unknownListenerSchema).optional(),
  /** Set in a snapshot, and by `graph --code`. */
  code: codeSchema.optional(),
});
