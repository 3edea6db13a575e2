// What the page and the commands share. Unlike `../index.ts`, it is no part of the published interface.

export { formatCount, plural } from '../../model/plural.ts';
export { isSameData } from '../../model/same-data.ts';
export { type Cleanup, cleanupOf, type DeprecatedUse, type UnusedService } from '../explain/cleanup.ts';
export { coverageFor } from '../explain/coverage.ts';
export {
  type ExplainedEvent,
  type ExplainedListener,
  explainEvent,
  MORE_LISTENERS,
  orderRule,
  REGISTERED_BY,
} from '../explain/events/event.ts';
export { listenerFormats, listenerSnippets } from '../explain/events/listener-snippets.ts';
export {
  isAppliedTo,
  type ListenerPrediction,
  predictListeners,
  rankedListeners,
} from '../explain/events/listener-what-if.ts';
export type { ListenerFormat } from '../explain/events/listener-writers.ts';
export { describeHandling, type MethodRow, methodsOfChain, reachOf, swallowedBy } from '../explain/handling.ts';
export { captionOf, pictureOfScene, pictureOfView, viewWith, withSubject } from '../export/picture-of.ts';
export { restingEdges } from '../export/place-picture.ts';
export { perGraph, perNode, sortedPerNode } from '../per-graph.ts';
export { codeUserName, codeUsesOf, codeUsesOfParameters } from '../query/code-uses.ts';
export { dispatchesOf, eventKey, findEvent, type Listening, listeningOf } from '../query/events.ts';
export { type Affected, ENTRY_ROLES, type Impact, impactOf } from '../query/impact.ts';
export { type MiddlewareStack, middlewareStacks, stacksOf } from '../query/middleware.ts';
export { parametersMadeOf } from '../query/parameters.ts';
export type { TagConsumer } from '../query/tag-consumers.ts';
export { type AliasGroup, aliasGroups, aliasIds } from './aliases/alias-groups.ts';
export { deprecatedUsers } from './aliases/deprecated-users.ts';
export { boardScene, shownPins, suggestedId } from './board/board.ts';
export { droppedAt, movedPins, type Pins, steppedBy } from './board/cells.ts';
export { MAX_PINS, pinsOf, pinsPatch } from './board/pins.ts';
export { type Growth, growthOf } from './board/relations.ts';
export { withPins } from './board/seat.ts';
export { chainScene } from './decoration/chain-scene.ts';
export { layerLabel, nameParts } from './decoration/layer-names.ts';
export { hasUnknownPriority, priorityText, shortPriorityText } from './decoration/priority-text.ts';
export { rankedChains, shownChain, visibleChains } from './decoration/shown-chain.ts';
export { tieMarks } from './decoration/tie-marks.ts';
export { moveTo, parseInteger, peersOf, TRIAL_KEYS, trialOf, trialPatch } from './decoration/trial.ts';
export { cycleName, cyclesInView } from './dependencies/cycles-scene.ts';
export { linkLabel } from './dependencies/link-edge.ts';
export { DEPENDENCY_KEYS, defaultDirection, linksOf, optionsOf } from './dependencies/options.ts';
export { pathsInView } from './dependencies/paths-scene.ts';
export { eventsInView, shownEvent } from './events/events-in-view.ts';
export { listenerTieMarks, moveListener } from './events/listener-marks.ts';
export { countFilters, filtered, filtersOf, hiddenByFilters, NO_FILTERS } from './filtered.ts';
export { foldPage, foldScene, moreNode, NODE_LIMIT, unfolded } from './fold.ts';
export { idsInView } from './ids-in-view.ts';
export { allFamilies, type Membership, membershipOf, shownMember } from './inheritance/families.ts';
export { BOARD_PITCH } from './layout/board-grid.ts';
export {
  type Box,
  boundsOf,
  centreOf,
  type Drawing,
  lineWidth,
  overlap,
  type PlacedNode,
  type Point,
  type RoutedEdge,
  type Size,
  type SizedEdge,
  type SizedNode,
} from './layout/drawing.ts';
export { type EdgePaths, edgePaths, pathThrough } from './layout/edge-paths.ts';
export { keepPlaces } from './layout/keep-places.ts';
export { measure, type Ruler, type TextStyle } from './layout/measure.ts';
export { place } from './layout/place.ts';
export type { LayoutInput, Placement } from './layout/placement.ts';
export { routeEdges } from './layout/route-edges.ts';
export { knownSubject, type Lens, type LensInput, lensInput } from './lens.ts';
export { LENS_NAMES, type LensName } from './lens-names.ts';
export { LENSES, lensNameOf } from './lenses.ts';
export { groupingOf } from './map/map-scene.ts';
export { nameFilter } from './named.ts';
export { countCallers, omittedUsersText } from './omitted-users.ts';
export { shownParameter } from './parameters/parameters.ts';
export { parametersInView, parametersOf } from './parameters/parameters-in-view.ts';
export { valueLines } from './parameters/value-lines.ts';
export { passesOf, shownPass, touchedInView } from './passes/passes.ts';
export type { Cell, Change, Direction, Scene, SceneEdge, SceneLayout, SceneNode } from './scene.ts';
export { answersFor, collectionsOf } from './service-answers.ts';
export { anonymousName, isQualified, labelParts, onTwoLines, serviceNode } from './service-node.ts';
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
