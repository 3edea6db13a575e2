import type { Drawing } from '@di-explorer/core/views';
import { memo, type ReactNode, useMemo } from 'react';
import { edgeLayers, faintLines } from '../canvas/edge-layers.ts';

/** What lies under the cards: the frames of open groups, and the edges. Those of the node `lit` stand out. */
export const Edges = memo(
  ({ drawing: { nodes, edges, scene }, lit }: { drawing: Drawing; lit?: string }): ReactNode => {
    const faint = useMemo(() => faintLines(edges), [edges]);
    return (
      <svg aria-hidden="true" className="edges" data-layout={scene.layout.kind}>
        {nodes.map(
          ({ id, shape, x, y, width, height }) =>
            shape === 'frame' && <rect key={id} {...{ x, y, width, height }} rx={10} />,
        )}
        <path className="edges-faint" d={faint} />
        {edgeLayers(edges, lit).map(({ key, kind, dashed, tone, dimmed, width, line, head }) => (
          <g
            key={key}
            data-kind={kind}
            data-dashed={dashed || undefined}
            data-tone={tone}
            data-dimmed={dimmed || undefined}
          >
            <path className="edges-line" d={line} strokeWidth={width} />
            <path className="edges-head" d={head} />
          </g>
        ))}
      </svg>
    );
  },
);
