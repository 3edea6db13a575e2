import './filters.css';
import { countFilters, formatCount, NO_FILTERS, toggled } from '@di-explorer/core/views';
import { ListFilter } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { useIndex } from '../state/session.ts';
import { useFiltered, useFilters } from '../state/use-filtered.ts';
import { setView } from '../state/view-store.ts';
import { useShortcut } from '../ui/use-shortcut.ts';
import { FacetMenu } from './facet-menu.tsx';
import { type FilterName, facetOptions } from './facet-options.ts';

function Toggles({ facet }: { facet: FilterName }): ReactNode {
  const filters = useFilters();
  return (
    <div className="filter-toggles">
      {facetOptions(useIndex(), filters, facet).map(({ value, label, count }) => (
        <button
          key={value}
          type="button"
          className="chip"
          aria-pressed={filters[facet].includes(value)}
          onClick={() => setView({ [facet]: toggled(filters[facet], value) })}
        >
          <span className="truncate">{label}</span> <span className="count">{formatCount(count)}</span>
        </button>
      ))}
    </div>
  );
}

export function FilterBar(): ReactNode {
  const filters = useFilters();
  const field = useRef<HTMLInputElement>(null);
  const active = countFilters(filters);
  const knowsProviders = useFiltered().counts('provider').size > 0 || filters.provider.length > 0;
  useShortcut('f', () => field.current?.select());
  useShortcut('x', () => setView(NO_FILTERS));
  return (
    <section className="filter-bar" aria-label="Filters">
      <div className="filter-text field">
        <ListFilter aria-hidden />
        <input
          ref={field}
          aria-label="Filter by text"
          placeholder="Filter by id or class"
          spellCheck={false}
          value={filters.text ?? ''}
          // The first letter is a step for Back; the others refine it.
          onChange={({ target }) =>
            setView({ text: target.value || undefined }, { replace: filters.text !== undefined })
          }
          onKeyDown={({ key, currentTarget }) => key === 'Escape' && currentTarget.blur()}
        />
        {active === 0 ? (
          <kbd aria-hidden>F</kbd>
        ) : (
          <button type="button" className="text-link" aria-label="Clear filters" onClick={() => setView(NO_FILTERS)}>
            Clear
          </button>
        )}
      </div>
      <Toggles facet="visibility" />
      {knowsProviders && <Toggles facet="provider" />}
      <div className="filter-menus">
        <FacetMenu facet="kind" title="Kind" />
        <FacetMenu facet="flag" title="Flags" />
        <FacetMenu facet="tag" title="Tag" />
        <FacetMenu facet="namespace" title="Namespace" />
        <FacetMenu facet="file" title="File" />
        <FacetMenu facet="edge" title="Edges" />
      </div>
    </section>
  );
}
