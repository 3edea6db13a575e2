import './lens-nav.css';
import type { ReactNode } from 'react';
import { activeLens, lensPatch } from '../lenses/active-lens.ts';
import { LENSES } from '../lenses/index.ts';
import type { Lens, LensInput } from '../lenses/lens.ts';
import { useLensInput } from '../lenses/use-lens-input.ts';
import { setView } from '../state/view-store.ts';
import { formatCount } from '../ui/plural.ts';
import { useShortcut } from '../ui/use-shortcut.ts';
import { ViewLink } from '../ui/view-link.tsx';

const listedLenses = (): Lens[] => LENSES.filter(({ unlisted }) => !unlisted);

/** Each lens opens with the digit of its place in the sidebar. */
export function useLensShortcuts(): void {
  useShortcut([...'123456789'], (digit) => {
    const lens = listedLenses()[Number(digit) - 1];
    if (lens) setView(lensPatch(lens.id));
  });
}

function LensLink({ lens, input, digit }: { lens: Lens; input: LensInput; digit: number }): ReactNode {
  const count =
    lens.count?.(input) ??
    (lens.names?.list(input) ?? lens.subjects?.ids(input.index).filter((id) => input.visible.has(id)))?.length;
  return (
    <ViewLink
      to={lensPatch(lens.id)}
      title={`${lens.question} (${digit})`}
      aria-current={lens === activeLens(input.view, input.index) ? 'page' : undefined}
    >
      <lens.icon aria-hidden />
      <span className="truncate">{lens.title}</span>
      {count !== undefined && <span className="count"> {formatCount(count)}</span>}
    </ViewLink>
  );
}

export function LensNav(): ReactNode {
  const input = useLensInput();
  return (
    <nav className="lens-nav" aria-label="Lenses">
      {listedLenses().map((lens, at) => (
        <LensLink key={lens.id} lens={lens} input={input} digit={at + 1} />
      ))}
    </nav>
  );
}
