import type { z } from 'zod';
import type * as schema from './schema.ts';

export type { Origin, Source } from '../model/origin.ts';
export type { Item, Value } from './value-schema.ts';

export type Graph = z.infer<typeof schema.graphSchema>;
export type Project = Graph['project'];
export type GraphNode = z.infer<typeof schema.nodeSchema>;
export type Edge = Graph['edges'][number];
export type Chain = Graph['chains'][number];
export type Layer = Chain['layers'][number];
export type Parameter = Graph['parameters'][number];
export type Diagnostic = Graph['diagnostics'][number];
export type Tag = NonNullable<GraphNode['tags']>[number];
export type Call = NonNullable<GraphNode['calls']>[number];
export type Callable = NonNullable<GraphNode['factory']>;
export type Decoration = NonNullable<GraphNode['decorates']>;
export type ReplacedDefinition = NonNullable<GraphNode['replaced']>[number];
export type EdgeKind = Edge['kind'];
export type Gap = NonNullable<Graph['gaps']>[number];
export type GraphEvent = NonNullable<Graph['events']>[number];
export type Listener = GraphEvent['listeners'][number];
export type UnknownListener = NonNullable<Graph['unknownListeners']>[number];
export type BuildStep = NonNullable<Graph['passes']>[number];
export type HistoryStep = NonNullable<GraphNode['history']>[number];
export type SnapshotInfo = NonNullable<Graph['snapshot']>;
