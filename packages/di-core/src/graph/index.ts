export { innermostFirst } from '../model/decoration-order.ts';
export type * from './api.ts';
export { DEPENDENCY_EDGE_KINDS, isDependency, STRUCTURAL_EDGE_KINDS } from './edge-kinds.ts';
export * from './explain/index.ts';
export { GraphIndex } from './graph-index.ts';
export * from './query/index.ts';
export { graphSchema } from './schema.ts';
export * from './snapshot/index.ts';
export type * from './types.ts';
