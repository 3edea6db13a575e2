import '../ui/menu.css';
import { nameAsPasted } from '@di-explorer/core/graph';
import { formatCount, toggled } from '@di-explorer/core/views';
import { ChevronDown } from 'lucide-react';
import { type KeyboardEvent, memo, type ReactNode, useState } from 'react';
import { useIndex } from '../state/session.ts';
import { setView, useView } from '../state/view-store.ts';
import { Popover } from '../ui/popover.tsx';
import { Tail } from '../ui/tail.tsx';
import { type FilterName, facetOptions, labelOf } from './facet-options.ts';

/** With more values than this, the menu has a search field. */
const SCANNABLE = 12;
const LISTED = 60;

interface FacetProps {
  facet: FilterName;
  title: string;
}

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

/** The arrow keys go from the search field through the choices, and round again. */
function moveFocus(event: KeyboardEvent<HTMLInputElement>): void {
  const step = STEPS[event.key];
  const fields = [...(event.currentTarget.closest('.facet-menu')?.querySelectorAll('input') ?? [])];
  if (step === undefined) return;
  event.preventDefault();
  fields.at((fields.indexOf(event.currentTarget) + step) % fields.length)?.focus();
}

function FacetChoices({ facet }: { facet: FilterName }): ReactNode {
  const view = useView();
  const options = facetOptions(useIndex(), view, facet);
  const [query, setQuery] = useState('');
  // What was chosen when the menu opened comes first. Later choices stay under the pointer.
  const [pinned] = useState(view[facet]);
  const searchable = options.length > SCANNABLE;
  const matching = options.filter(({ label }) => label.toLowerCase().includes(nameAsPasted(query).toLowerCase()));
  if (searchable) matching.sort((a, b) => Number(pinned.includes(b.value)) - Number(pinned.includes(a.value)));
  return (
    <>
      {searchable && (
        <input
          className="field"
          aria-label={`Find a ${facet}`}
          placeholder={`Find a ${facet}…`}
          value={query}
          onKeyDown={moveFocus}
          onChange={(event) => setQuery(event.target.value)}
        />
      )}
      <div className="facet-choices" data-wide={searchable || undefined}>
        {matching.slice(0, LISTED).map(({ value, label, count }) => (
          <label key={value} className={count === 0 ? 'menu-item muted' : 'menu-item'} title={label}>
            <input
              type="checkbox"
              onKeyDown={moveFocus}
              checked={view[facet].includes(value)}
              onChange={() => setView({ [facet]: toggled(view[facet], value) })}
            />
            <Tail>{label}</Tail> <span className="count">{formatCount(count)}</span>
          </label>
        ))}
      </div>
      <p className="facet-note muted">
        {matching.length === 0 && `No ${facet} to choose.`}
        {matching.length > LISTED && `${formatCount(matching.length - LISTED)} more. Type to find them.`}
        {facet === 'edge' && 'With none chosen, every kind of dependency is followed.'}
      </p>
    </>
  );
}

export const FacetMenu = memo(({ facet, title }: FacetProps): ReactNode => {
  const chosen = useView((view) => view[facet]);
  const values = chosen.map((value) => labelOf(facet, value)).join(', ');
  const trigger = (
    <button type="button" className="chip" data-on={chosen.length > 0 || undefined} title={values || undefined}>
      <span className="truncate">{values ? `${title}: ${values}` : title}</span>
      <ChevronDown aria-hidden />
    </button>
  );
  return (
    <Popover trigger={trigger} label={title} className="facet-menu">
      <FacetChoices facet={facet} />
    </Popover>
  );
});
