import { z } from 'zod';
import { ORIGIN_KINDS, type Origin } from '../model/origin.ts';
import type { ReferenceValue, Scalar, TagQuery } from '../model/value.ts';

export type Value =
  | Scalar
  | ReferenceValue
  | { kind: 'array' | 'iterator' | 'locator'; items: Item[]; tagged?: TagQuery }
  | { kind: 'expression' | 'abstract' | 'env-closure'; text: string }
  | { kind: 'constant' | 'enum'; name: string }
  | { kind: 'unknown'; reason: string }
  /** A literal that a snapshot leaves out. */
  | { kind: 'withheld' };

export interface Item {
  key: string | number;
  value: Value;
  /** Left out inside a collection, where it is that of the collection. */
  origin?: Origin;
  /** The name of the method parameter that receives this argument, without '$'. */
  name?: string;
  /** The text before its parameters were resolved. */
  written?: string;
  /** The container parameters that the text named. */
  parameters?: string[];
  /** The inherited item that this one took the place of. */
  overrides?: Item;
}

export const sourceSchema = z
  .object({ file: z.string(), line: z.number(), column: z.number().optional() })
  .meta({ id: 'Source' });

export const originSchema = z
  .object({
    kind: z.enum(ORIGIN_KINDS),
    source: sourceSchema.optional(),
    via: z.string().optional(),
    parameters: z.array(z.string()).optional(),
  })
  .meta({ id: 'Origin' });

const tagQuerySchema = z.object({
  tag: z.string(),
  indexBy: z.string().optional(),
  defaultIndexMethod: z.string().optional(),
  defaultPriorityMethod: z.string().optional(),
  exclude: z.array(z.string()).optional(),
  excludeSelf: z.boolean().optional(),
});

export const valueSchema: z.ZodType<Value> = z
  .union([
    z.string(),
    z.number(),
    z.boolean(),
    z.null(),
    z.discriminatedUnion('kind', [
      z.object({
        kind: z.literal('reference'),
        id: z.string(),
        onInvalid: z.enum(['exception', 'runtime-exception', 'null', 'ignore', 'ignore-uninitialized']).optional(),
        as: z.enum(['closure', 'callable', 'lazy']).optional(),
        method: z.string().optional(),
        lazy: z.boolean().optional(),
        adapter: z.string().optional(),
      }),
      z.object({
        kind: z.enum(['array', 'iterator', 'locator']),
        items: z.array(z.lazy(() => itemSchema)),
        tagged: tagQuerySchema.optional(),
      }),
      z.object({ kind: z.enum(['expression', 'abstract', 'env-closure']), text: z.string() }),
      z.object({ kind: z.enum(['constant', 'enum']), name: z.string() }),
      z.object({ kind: z.literal('unknown'), reason: z.string() }),
      z.object({ kind: z.literal('withheld') }),
    ]),
  ])
  .meta({ id: 'Value' });

export const itemSchema: z.ZodType<Item> = z
  .object({
    key: z.union([z.string(), z.number()]),
    value: valueSchema,
    origin: originSchema.optional(),
    name: z.string().optional(),
    written: z.string().optional(),
    parameters: z.array(z.string()).optional(),
    overrides: z.lazy(() => itemSchema).optional(),
  })
  .meta({ id: 'Item' });
