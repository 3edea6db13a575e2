import { z } from 'zod';
import { graphSchema, snapshotInfoSchema } from '../schema.ts';
import { SNAPSHOT_FORMAT } from './snapshot-data.ts';

export const snapshotSchema = z.object({
  format: z.literal(SNAPSHOT_FORMAT),
  version: z.literal(1),
  ...snapshotInfoSchema.shape,
  graph: graphSchema.omit({ snapshot: true }),
});

export type Snapshot = z.infer<typeof snapshotSchema>;
