export { type Access, explainAccess } from './access.ts';
export {
  type AliasHop,
  aliasesOf,
  deprecationOf,
  explainAliasPath,
  isTypeName,
  mayHaveHiddenUses,
  usesOf,
} from './aliases.ts';
export { hasComeTrue } from './applied.ts';
export { chainFor, type ExplainedChain, type ExplainedLayer, explainChain, type Tie } from './chain.ts';
export { bypassAdvice, type Caller } from './chain-callers.ts';
export { ASK_KERNEL, type Coverage, coverageOf, hasNoPackages } from './coverage.ts';
export { dumpCaveat } from './dump-state.ts';
export { ancestorsOf, type Family, type FamilyMember, familiesOf } from './family.ts';
export { explainHistory, type FieldChange, type Replacement } from './history.ts';
export { type ExplainedInheritance, explainInheritance, type FieldStatus, type InheritedField } from './inheritance.ts';
export { kernelCommand } from './kernel-command.ts';
export { explainLife, explainStep, type LifeStep, passKind, summarisePass } from './life.ts';
export { argumentLabel, declaredName, namedOwner, shortClassName } from './names.ts';
export { explainService } from './notes.ts';
export { describeOrigin } from './origin.ts';
export { type Note, type Phrase, type PhrasePart, phraseText } from './phrase.ts';
export type { PredictedLayer } from './rearrange.ts';
export type { SnippetFormat } from './snippet-writers.ts';
export { type Snippet, snippetFormats, snippetsFor } from './snippets.ts';
export { problemsBesideNotes } from './told-problems.ts';
export { callableText, callText, tagText, valueText } from './value-text.ts';
export {
  decoratorsOf,
  insertionAt,
  type Prediction,
  predictOrder,
  type WhatIf,
} from './what-if.ts';
