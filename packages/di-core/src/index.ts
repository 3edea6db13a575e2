export type { Graph } from './graph/types.ts';
