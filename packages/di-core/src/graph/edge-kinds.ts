/** `alias`: alias to target. `parent`: child to parent. `decorates`: a decorator to the layer directly inside it. */
export const STRUCTURAL_EDGE_KINDS = ['alias', 'parent', 'decorates'] as const;

export const DEPENDENCY_EDGE_KINDS = [
  'argument',
  'call',
  'property',
  'getter',
  'factory',
  'configurator',
  'tagged',
  'locator',
  'expression',
] as const;

export function isDependency(edge: { kind: string }): boolean {
  return edge.kind !== 'alias' && edge.kind !== 'parent' && edge.kind !== 'decorates';
}
