import { type GraphIndex, hasUnknownWiring } from '@di-explorer/core/graph';
import { perGraph, plural } from '@di-explorer/core/views';
import type { ReactNode } from 'react';
import { useIndex } from '../state/session.ts';
import { Callout } from '../ui/callout.tsx';

const countOf = perGraph(({ graph }: GraphIndex) => graph.nodes.filter((node) => hasUnknownWiring(graph, node)).length);

/** Stands beside a count of users, where there may be more than the input shows. */
export function UnknownWiring(): ReactNode {
  const count = countOf(useIndex());
  if (count === 0) return null;
  return (
    <Callout role="note" aria-label="Unknown wiring">
      Users and needs may be missing here: this input lacks the class of {plural(count, 'autowired service')}.
    </Callout>
  );
}
