export { describeConsequence, isBreaking } from './consequence-wording.ts';
export { type DiffOptions, diffGraphs, hasDumpAlone } from './diff-graphs.ts';
export { diffMarkdown } from './diff-markdown.ts';
export { applyPatch, type GraphPatch, patchBetween } from './patch.ts';
export { savedChanges } from './saved-changes.ts';
export type * from './types.ts';
export {
  countChanges,
  DIFF_SECTIONS,
  describeChainChange,
  diffCaveats,
  priorityText,
  shortenField,
  sideNames,
  summarizeDiff,
} from './wording.ts';
