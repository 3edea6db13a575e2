import { type Drawing, pathThrough } from '@di-explorer/core/views';
import { memo, type ReactNode } from 'react';

/** Hundreds of lines cost little as one path, and do not darken where they run together. */
export const FaintEdges = memo(({ drawing: { edges, scene } }: { drawing: Drawing }): ReactNode => {
  const faint = edges.filter(({ faint, onDemand }) => faint && !onDemand);
  return (
    <svg aria-hidden="true" className="faint-edges" data-layout={scene.layout.kind}>
      <path d={faint.map(({ points, curved }) => pathThrough(points, curved)).join('')} />
    </svg>
  );
});
