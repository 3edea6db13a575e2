import './lens-nav.css';
import { countFilters, formatCount, type LensInput } from '@di-explorer/core/views';
import { memo, type ReactNode, useDeferredValue } from 'react';
import { activeLens, lensPatch } from '../lenses/active-lens.ts';
import { PAGE_LENSES } from '../lenses/index.ts';
import type { PageLens } from '../lenses/lens.ts';
import { useLensInput } from '../lenses/use-lens-input.ts';
import { setView } from '../state/view-store.ts';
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

const LensCount = memo(
  ({ lens, input }: { lens: PageLens; input: LensInput }): ReactNode => {
    const listed = lens.names?.list(input) ?? lens.subjects?.ids(input.index).filter((id) => input.visible.has(id));
    const count = lens.count?.(input) ?? listed?.length;
    // What a dump alone has none of, it may only have left out.
    if (count === 0 && input.index.graph.project.kind === 'dump' && !countFilters(input.view)) return null;
    return count !== undefined && <span className="count"> {formatCount(count)}</span>;
  },
  (before, after) => before.input.visible === after.input.visible && before.input.view.pin === after.input.view.pin,
);

function LensLink({ lens, input, digit }: { lens: PageLens; input: LensInput; digit: number }): ReactNode {
  // The counts walk the whole graph, so they follow the view and do not hold it up.
  const counted = useDeferredValue<LensInput | null>(input, null);
  return (
    <ViewLink
      to={lensPatch(lens.id)}
      title={digit > 9 ? lens.question : `${lens.question} (${digit})`}
      aria-current={lens === activeLens(input.view, input.index) ? 'page' : undefined}
    >
      <lens.icon aria-hidden />
      <span className="truncate">{lens.title}</span>
      {counted && <LensCount lens={lens} input={counted} />}
    </ViewLink>
  );
}

export function LensNav(): ReactNode {
  const input = useLensInput();
  return (
    <nav className="lens-nav" aria-label="Lenses">
      {listedLenses().map(
        (lens, at) =>
          lens.isListedFor?.(input.index) !== false && (
            <LensLink key={lens.id} lens={lens} input={input} digit={at + 1} />
          ),
      )}
    </nav>
  );
}
