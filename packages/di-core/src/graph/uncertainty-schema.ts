import { z } from 'zod';
import { GAP_KINDS } from '../model/uncertainty.ts';
import { sourceSchema } from './value-schema.ts';

export const conditionSchema = z.object({ source: sourceSchema, text: z.string().optional() });

export const alterationSchema = z.object({ source: sourceSchema, by: z.string().optional() });

export const gapSchema = z.object({
  kind: z.enum(GAP_KINDS),
  subject: z.string(),
  source: sourceSchema.optional(),
  remedy: z.string().optional(),
});
