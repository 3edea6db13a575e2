import { applyFilters, type GraphIndex } from '@di-explorer/core/graph';
import { parseView } from '@di-explorer/core/views';
import { useEffect } from 'react';
import { prepareSearch } from '../search/search-index.ts';
import { useSession } from '../state/session.ts';
import { useView } from '../state/view-store.ts';
import { rehearseSelection } from './rehearse.tsx';

/** Work that the first click or keystroke would otherwise wait for, in steps between which the user comes first. */
function* stepsFor(index: GraphIndex): Generator<unknown> {
  yield index.usersOf('');
  yield index.edgesTo('');
  yield index.edgesFrom('');
  yield* rehearseSelection(index);
  yield applyFilters(index, parseView('text=service'));
  yield* prepareSearch(index);
}

/** Takes the steps while the page has nothing else to do. Returns the function that gives up. */
function whenIdle(steps: Generator<unknown>): () => void {
  // Safari has no idle callbacks.
  const later = window.requestIdleCallback ?? setTimeout;
  function next(): void {
    // A pressed button is about to be a click, which a step would hold up.
    if (document.body.matches(':active') || !steps.next().done) later(next);
  }
  later(next);
  return () => void steps.return(undefined);
}

/** Warms up for each graph and each lens. */
export function WarmUp(): null {
  const index = useSession((session) => session.index);
  const lens = useView((view) => view.lens);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the rehearsal reads the lens from the view.
  useEffect(() => index && whenIdle(stepsFor(index)), [index, lens]);
  return null;
}
