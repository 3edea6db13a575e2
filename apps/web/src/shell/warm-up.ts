import { applyFilters, type GraphIndex } from '@di-explorer/core/graph';
import { parseView } from '@di-explorer/core/views';
import { useEffect } from 'react';
import { rehearseInspector } from '../inspector/rehearse.tsx';
import { search } from '../search/search-index.ts';
import { useSession } from '../state/session.ts';

/** Work that the first click or keystroke would otherwise wait for. */
const STEPS: ((index: GraphIndex) => unknown)[] = [
  (index) => index.usersOf(''),
  (index) => index.edgesTo(''),
  (index) => index.edgesFrom(''),
  rehearseInspector,
  (index) => search(index, 'service'),
  (index) => applyFilters(index, parseView('text=service')),
];

/** Runs the steps one at a time, while the page has nothing else to do. */
function warmUp(index: GraphIndex): void {
  // Safari has no idle callbacks.
  const later = window.requestIdleCallback ?? setTimeout;
  const steps = [...STEPS];
  function next(): void {
    if (useSession.getState().index !== index) return;
    steps.shift()?.(index);
    if (steps.length > 0) later(next);
  }
  later(next);
}

export function useWarmUp(): void {
  useEffect(() => {
    const { index } = useSession.getState();
    if (index) warmUp(index);
    return useSession.subscribe(({ index }, before) => index && index !== before.index && warmUp(index));
  }, []);
}
