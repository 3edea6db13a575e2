import { compareLens } from '../compare/compare-lens.tsx';
import { aliasesLens } from './aliases/aliases-lens.tsx';
import { boardLens } from './board/board-lens.tsx';
import { cleanupLens } from './cleanup/cleanup-lens.tsx';
import { decorationLens } from './decoration/decoration-lens.tsx';
import { dependenciesLens } from './dependencies/dependencies-lens.tsx';
import { eventsLens } from './events/events-lens.tsx';
import { inheritanceLens } from './inheritance/inheritance-lens.tsx';
import type { PageLens } from './lens.ts';
import { mapLens } from './map/map-lens.tsx';
import { parametersLens } from './parameters/parameters-lens.tsx';
import { passesLens } from './passes/passes-lens.tsx';
import { tagsLens } from './tags/tags-lens.tsx';

/** In the order of the sidebar. */
export const PAGE_LENSES: readonly PageLens[] = [
  mapLens,
  decorationLens,
  inheritanceLens,
  aliasesLens,
  dependenciesLens,
  eventsLens,
  tagsLens,
  parametersLens,
  boardLens,
  cleanupLens,
  passesLens,
  compareLens,
];
