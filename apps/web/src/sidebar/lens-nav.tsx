import './lens-nav.css';
import { countFilters, formatCount, type LensInput, lensInput, parseView } from '@di-explorer/core/views';
import { memo, type ReactNode, useMemo } from 'react';
import { activeLens, lensPatch } from '../lenses/active-lens.ts';
import { PAGE_LENSES } from '../lenses/index.ts';
import type { PageLens } from '../lenses/lens.ts';
import { useIndex } from '../state/session.ts';
import { useFilters } from '../state/use-filtered.ts';
import { setView, useView } from '../state/view-store.ts';
import { usePainted } from '../ui/use-painted.ts';
import { useShortcut } from '../ui/use-shortcut.ts';
import { ViewLink } from '../ui/view-link.tsx';

const listedLenses = (): PageLens[] => PAGE_LENSES.filter(({ unlisted }) => !unlisted);

/** Each lens opens with the digit of its place in the sidebar. */
export function useLensShortcuts(): void {
  useShortcut([...'123456789'], (digit) => {
    const lens = listedLenses()[Number(digit) - 1];
    if (lens) setView(lensPatch(lens.id));
  });
}

const LensCount = memo(({ lens, input }: { lens: PageLens; input: LensInput }): ReactNode => {
  const count =
    lens.count?.(input) ??
    (lens.names?.list(input) ?? lens.subjects?.ids(input.index).filter((id) => input.visible.has(id)))?.length;
  // What a dump alone has none of, it may only have left out.
  if (count === 0 && input.index.graph.project.kind === 'dump' && !countFilters(input.view)) return null;
  return count !== undefined && <span className="count"> {formatCount(count)}</span>;
});

interface LensLinkProps {
  lens: PageLens;
  digit: number;
  isActive: boolean;
  counted?: LensInput;
}

const LensLink = memo(
  ({ lens, digit, isActive, counted }: LensLinkProps): ReactNode => (
    <ViewLink
      to={lensPatch(lens.id)}
      title={digit > 9 ? lens.question : `${lens.question} (${digit})`}
      aria-current={isActive ? 'page' : undefined}
    >
      <lens.icon aria-hidden />
      <span className="truncate">{lens.title}</span>
      {counted && <LensCount lens={lens} input={counted} />}
    </ViewLink>
  ),
);

export function LensNav(): ReactNode {
  const index = useIndex();
  const filters = useFilters();
  const pin = useView((view) => view.pin);
  const active = useView((view) => activeLens(view, index));
  const input = useMemo(() => lensInput(index, { ...parseView(''), ...filters, pin }), [index, filters, pin]);
  // The counts walk the whole graph, so they follow the view and do not hold it up.
  const counted = usePainted(input);
  return (
    <nav className="lens-nav" aria-label="Lenses">
      {listedLenses().map(
        (lens, at) =>
          lens.isListedFor?.(index) !== false && (
            <LensLink key={lens.id} lens={lens} digit={at + 1} isActive={lens === active} counted={counted} />
          ),
      )}
    </nav>
  );
}
