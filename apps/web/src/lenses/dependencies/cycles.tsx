import { type Cycle, canBeMadeLazy, type Diagnostic, type GraphIndex } from '@di-explorer/core/graph';
import {
  countFilters,
  coverageFor,
  cycleName,
  cyclesInView,
  type LensInput,
  linkLabel,
  plural,
  serviceNode,
} from '@di-explorer/core/views';
import { CircleCheck, CircleDashed } from 'lucide-react';
import type { ReactNode } from 'react';
import { useIndex } from '../../state/session.ts';
import { setView } from '../../state/view-store.ts';
import { Badge } from '../../ui/badge.tsx';
import { Callout } from '../../ui/callout.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { ServiceLink } from '../../ui/service-link.tsx';
import { SourceLink } from '../../ui/source-link.tsx';

const VERDICTS = {
  constructor: { tone: 'danger', word: 'refused' },
  setter: { tone: 'info', word: 'via a setter' },
  lazy: { tone: 'neutral', word: 'lazy' },
} as const;
const UNSAFE = { tone: 'warning', word: 'unsafe' } as const;

/** The finding that a cycle which Symfony builds misbehaves all the same. */
function unsafetyOf(index: GraphIndex, { links }: Cycle): Diagnostic | undefined {
  const members = new Set(links.map(({ from }) => from));
  const isAboutIt = ({ code, ids = [] }: Diagnostic): boolean =>
    code === 'unsafe-cycle' && ids.slice(0, 2).every((id) => members.has(id));
  return [...members].flatMap((id) => index.problemsOf(id)).find(isAboutIt);
}

function Verdict({ cycle }: { cycle: Cycle }): ReactNode {
  const { tone, word } = unsafetyOf(useIndex(), cycle) ? UNSAFE : VERDICTS[cycle.timing];
  return <Badge tone={tone}>{word}</Badge>;
}

function Advice({ cycle }: { cycle: Cycle }): ReactNode {
  const { timing, weakest, links, tangle } = cycle;
  const index = useIndex();
  const unsafety = unsafetyOf(index, cycle);
  if (unsafety) {
    return (
      <Callout tone={UNSAFE.tone}>
        Symfony builds this cycle, and it misbehaves. {unsafety.message} {unsafety.hint}
      </Callout>
    );
  }
  const { source, decorates } = index.nodes.get(weakest.from) ?? {};
  const mayBeLazy = canBeMadeLazy(index.nodes.get(weakest.to));
  const wantsItself = links.length === 1 && timing === 'constructor';
  const link = (id: string): ReactNode => (
    <ServiceLink id={id} layout="short" to={{ extra: { cycle: cycleName(cycle) } }} />
  );
  const edge = (
    <>
      <code>{linkLabel(weakest)}</code> of {link(weakest.from)} {source && <SourceLink source={source} />}
    </>
  );
  return (
    <Callout tone={VERDICTS[timing].tone}>
      {wantsItself && (
        <>
          This service needs itself in its constructor, through {edge}.{' '}
          {decorates ? (
            <>
              A decorator takes over the id that it decorates, so ask for <code>@.inner</code> instead.
            </>
          ) : (
            <>
              That edge could be lazy:{' '}
              {mayBeLazy && (
                <>
                  set <code>lazy: true</code> on the service, or{' '}
                </>
              )}
              use a setter.
            </>
          )}
        </>
      )}
      {timing === 'constructor' && !wantsItself && (
        <>
          Each service here needs the next in its constructor, so none can be built first. The edge that could be lazy
          is {edge}:{' '}
          {mayBeLazy ? (
            <>
              set <code>lazy: true</code> on {link(weakest.to)}, or inject it
            </>
          ) : (
            <>inject {link(weakest.to)}</>
          )}{' '}
          as a service closure.
        </>
      )}
      {timing === 'setter' && <>Symfony can build this cycle, since {edge} is set after construction.</>}
      {timing === 'lazy' && (
        <>
          This cycle is harmless while no constructor in it uses the lazy side: {edge} is lazy, so its target is built
          at first use.
        </>
      )}
      {tangle > links.length && ` It is one of the cycles among ${plural(tangle, 'service')}.`}
    </Callout>
  );
}

export function CycleList(input: LensInput): ReactNode {
  const { cycles, shown, isGone } = cyclesInView(input);
  if (!shown) return null;
  const nameOf = (id: string): string => serviceNode(input.index, id).label;
  return (
    <>
      {isGone && <Callout role="status">The cycle that you picked is gone. This is another one.</Callout>}
      <Advice cycle={shown} />
      <ul className="cycle-list" aria-label="Cycles">
        {cycles.map((cycle) => {
          const ids = cycle.links.map(({ from }) => from);
          const path = [...ids, ...ids.slice(0, 1)].map(nameOf).join(' → ');
          return (
            <li key={ids.join()}>
              <button
                type="button"
                title={path}
                aria-current={cycle === shown}
                onClick={() => setView({ focus: undefined, extra: { cycle: cycleName(cycle) } })}
              >
                <span className="truncate">{path}</span>
                <Verdict cycle={cycle} />
              </button>
            </li>
          );
        })}
      </ul>
    </>
  );
}

export function NoCycles({ index, view }: LensInput): ReactNode {
  const { isWhole } = coverageFor(index);
  return (
    <EmptyState icon={isWhole ? CircleCheck : CircleDashed} title={isWhole ? 'No cycles' : 'No cycle is known'}>
      No service {countFilters(view) > 0 && 'that passes the filters'} depends on itself, directly or through others
      {isWhole ? '.' : ' in this input. It is not the whole container, so there may be cycles.'}
    </EmptyState>
  );
}
