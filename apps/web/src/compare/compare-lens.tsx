import './compare.css';
import { countChanges, diffGraphs, diffMarkdown, sideNames } from '@di-explorer/core/graph';
import type { LensInput } from '@di-explorer/core/views';
import {
  ArrowLeftRight,
  ArrowRight,
  CircleAlert,
  CircleCheck,
  GitCompareArrows,
  ListFilter,
  LoaderCircle,
} from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import type { PageLens } from '../lenses/lens.ts';
import { Canvas } from '../stage/canvas.tsx';
import { setView } from '../state/view-store.ts';
import { Button, IconButton } from '../ui/button.tsx';
import { CopyButton } from '../ui/copy-button.tsx';
import { EmptyState } from '../ui/empty-state.tsx';
import { BaseChooser } from './base-chooser.tsx';
import { ChangeList } from './change-list.tsx';
import { ChangePanel } from './change-panel.tsx';
import { compareScene } from './compare-scene.ts';
import {
  type Base,
  baseOf,
  COMPARE_KEYS,
  type Comparison,
  useComparison,
  useFollowedComparison,
} from './comparison.ts';

function chooseAgain(): void {
  setView({ extra: Object.fromEntries(COMPARE_KEYS.map((key) => [key, undefined])) });
}

function Compared({ base, input }: { base: Base; input: LensInput }): ReactNode {
  const { index, view, visible } = input;
  useFollowedComparison(base, view);
  const { comparison, error } = useComparison();
  const scene = useMemo(
    () => comparison && compareScene(comparison, { index, view, visible }),
    [comparison, index, view, visible],
  );
  if (error !== undefined) {
    return (
      <EmptyState
        icon={CircleAlert}
        title="This cannot be compared"
        action={<Button onClick={chooseAgain}>Choose another</Button>}
      >
        <p role="alert">{error}</p>
      </EmptyState>
    );
  }
  if (!comparison || !scene) {
    return (
      <div className="loading" aria-busy>
        <EmptyState icon={LoaderCircle} title="Reading the other side…" />
      </div>
    );
  }
  const hasValues = comparison.diff.values !== 'withheld';
  if (scene.nodes.length > 0) return <Canvas scene={scene} />;
  if (countChanges(comparison.diff) > 0) return <EmptyState icon={ListFilter} title="No change passes the filters" />;
  return (
    <EmptyState icon={CircleCheck} title={hasValues ? 'The containers are the same' : 'The wiring is the same'}>
      Moved lines and generated ids do not count.{!hasValues && ' Literal values were not compared.'}
    </EmptyState>
  );
}

function Main(input: LensInput): ReactNode {
  const base = baseOf(input.view);
  return base ? <Compared key={JSON.stringify(base)} base={base} input={input} /> : <BaseChooser />;
}

/** What is copied leaves the machine, so it has no values even while they are on screen. */
function markdownOf({ before, after, diff }: Comparison): string {
  const names: [string, string] = [diff.before.name, diff.after.name];
  return diffMarkdown(diff.values === 'withheld' ? diff : diffGraphs(before.graph, after.graph, { names }));
}

function Toolbar({ view }: LensInput): ReactNode {
  const comparison = useComparison((state) => state.comparison);
  const markdown = useMemo(() => comparison && markdownOf(comparison), [comparison]);
  if (!comparison || markdown === undefined) return null;
  const [before, after] = sideNames(comparison.diff);
  const swap = (): void => setView({ extra: { swap: view.extra.has('swap') ? undefined : '1', change: undefined } });
  return (
    <>
      {view.extra.has('change') && (
        <Button size="small" onClick={() => setView({ select: undefined, extra: { change: undefined } })}>
          All changes <span className="count">{countChanges(comparison.diff)}</span>
        </Button>
      )}
      <Button size="small" className="compare-sides" title="Compare with something else" onClick={chooseAgain}>
        <span className="truncate">{before}</span>
        <ArrowRight aria-label="to" />
        <span className="truncate">{after}</span>
      </Button>
      <IconButton size="small" icon={ArrowLeftRight} label="Swap before and after" onClick={swap} />
      <CopyButton text={markdown} label="Copy as Markdown" />
    </>
  );
}

export const compareLens: PageLens = {
  id: 'compare',
  title: 'Compare',
  question: 'What changed, and what now runs in another order?',
  icon: GitCompareArrows,
  unlisted: true,
  keys: COMPARE_KEYS,
  list: { title: 'Changes', Rows: ChangeList },
  heading: ({ index, view }) => (baseOf(view) ? 'Changes' : `Compare ${index.graph.project.name} with…`),
  // Its scene needs the other container too, so `Main` loads that and draws it.
  scene: () => undefined,
  Main,
  Toolbar,
  Panel: ChangePanel,
};
