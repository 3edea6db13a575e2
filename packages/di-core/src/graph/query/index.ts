export { applyFilters, FACET_NAMES, type FacetName, type FilterResult, type Filters } from './filters.ts';
export { displayId, splitName } from './names.ts';
export { namespaceOf } from './namespaces.ts';
