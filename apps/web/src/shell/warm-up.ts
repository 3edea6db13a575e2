import { applyFilters, type GraphIndex } from '@di-explorer/core/graph';
import { parseView } from '@di-explorer/core/views';
import { useEffect } from 'react';
import { rehearseCanvas } from '../canvas/rehearse.ts';
import { rehearseInspector } from '../inspector/rehearse.tsx';
import { search } from '../search/search-index.ts';
import { useIndex } from '../state/session.ts';

/** Work that the first click or keystroke would otherwise wait for. */
const STEPS: ((index: GraphIndex) => unknown)[] = [
  (index) => index.usersOf(''),
  (index) => index.edgesTo(''),
  (index) => index.edgesFrom(''),
  rehearseCanvas,
  rehearseInspector,
  (index) => search(index, 'service'),
  (index) => applyFilters(index, parseView('text=service')),
];

/** Runs the steps one at a time, while the page has nothing else to do. */
export function useWarmUp(): void {
  const index = useIndex();
  useEffect(() => {
    // Safari has no idle callbacks.
    const later = window.requestIdleCallback ?? setTimeout;
    const steps = [...STEPS];
    function next(): void {
      steps.shift()?.(index);
      if (steps.length > 0) later(next);
    }
    later(next);
    return () => {
      steps.length = 0;
    };
  }, [index]);
}
