import type { Lens } from './lens.ts';

/** In the order of the sidebar. */
export const LENSES: readonly Lens[] = [
  // Map, Decoration, Inheritance, Aliases, Dependencies, Tags, Parameters
];
