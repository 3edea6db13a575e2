// What the page and the commands share. Unlike `../index.ts`, it is no part of the published interface.
export { captionOf, viewWith } from '../export/picture-of.ts';
export { perGraph } from '../per-graph.ts';
export { type AliasGroup, aliasGroups, aliasIds } from './aliases/alias-groups.ts';
export { deprecatedUsers } from './aliases/deprecated-users.ts';
export * from './answers.ts';
export { chainScene } from './decoration/chain-scene.ts';
export { layerLabel, nameParts } from './decoration/layer-names.ts';
export { priorityText } from './decoration/priority-text.ts';
export { rankedChains, shownChain, visibleChains } from './decoration/shown-chain.ts';
export { tieMarks } from './decoration/tie-marks.ts';
export { moveTo, parseInteger, peersOf, TRIAL_KEYS, trialOf, trialPatch } from './decoration/trial.ts';
export { cycleName, cyclesInView } from './dependencies/cycles-scene.ts';
export { linkLabel } from './dependencies/link-edge.ts';
export { DEPENDENCY_KEYS, defaultDirection, linksOf, optionsOf } from './dependencies/options.ts';
export { pathsInView } from './dependencies/paths-scene.ts';
export { countFilters, filtered, hiddenByFilters, NO_FILTERS } from './filtered.ts';
export { foldPage, foldScene, moreNode } from './fold.ts';
export { idsInView } from './ids-in-view.ts';
export { allFamilies, type Membership, membershipOf, shownMember } from './inheritance/families.ts';
export { knownSubject, type Lens, type LensInput, lensInput } from './lens.ts';
export { LENS_NAMES } from './lens-names.ts';
export { LENSES, lensNameOf } from './lenses.ts';
export { groupingOf } from './map/map-scene.ts';
export { nameFilter } from './named.ts';
export { shownParameter } from './parameters/parameters.ts';
export { parametersInView, parametersOf } from './parameters/parameters-in-view.ts';
export { valueLines } from './parameters/value-lines.ts';
export { formatCount, plural } from './plural.ts';
export type { Change, Direction, Scene, SceneEdge, SceneLayout, SceneNode } from './scene.ts';
export { serviceNode } from './service-node.ts';
export { shownTag } from './tags/tags.ts';
export { tagsInView, tagsOf } from './tags/tags-in-view.ts';
export {
  FORM_KEY,
  formatView,
  parseView,
  patchView,
  showsGraph,
  subjectOf,
  toggled,
  type View,
  type ViewPatch,
} from './view.ts';
