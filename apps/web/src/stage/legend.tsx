import type { SceneNode } from '@di-explorer/core/views';
import { Shapes } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { Button } from '../ui/button.tsx';
import { Popover } from '../ui/popover.tsx';
import { NodeCard } from './node-card.tsx';

const NODES: (Partial<SceneNode> & { label: string })[] = [
  { label: 'Public', detail: 'get() can fetch it', visibility: 'public' },
  { label: 'Private', detail: 'can only be injected' },
  { label: 'Alias', detail: 'another name for a service', shape: 'alias' },
  { label: 'Abstract', detail: 'a template for children', abstract: true },
  { label: 'External', detail: 'defined outside this input', shape: 'external', visibility: undefined },
  { label: 'Unused', detail: 'Symfony would remove it', unused: true },
  { label: 'Deprecated', detail: 'warns when it is used', deprecated: true },
  { label: 'Conditional', detail: 'may not exist', conditional: true },
  { label: 'Visibility unknown', detail: 'decided outside this input', shape: 'alias', visibility: undefined },
  { label: 'Has problems', detail: 'with their count', problems: 2 },
  { label: 'Decorator', detail: 'with its priority', badge: '10' },
  { label: 'Group', detail: 'opens on a click', shape: 'group', visibility: undefined, badge: '24' },
];

const EDGES = [
  { label: 'Depends on' },
  { label: 'Lazy or optional dependency', dashes: '6 4' },
  { label: 'Alias of', dashes: '1.5 3' },
  { label: 'Child of', hollow: true },
  { label: 'Decorates', width: 2.5, colour: 'var(--accent)' },
];

export const Legend = memo((): ReactNode => {
  const trigger = (
    <Button variant="ghost" size="small" icon={Shapes}>
      Legend
    </Button>
  );
  return (
    <Popover trigger={trigger} label="Legend" side="top" className="legend">
      <h2 className="section-title">Nodes</h2>
      {NODES.map((node) => (
        <div key={node.label}>
          <NodeCard inert node={{ id: node.label, shape: 'service', visibility: 'private', ...node }} />
          <span className="visually-hidden">
            {node.label}: {node.detail}
          </span>
        </div>
      ))}
      <h2 className="section-title">Arrows</h2>
      {EDGES.map(({ label, dashes, hollow, width = 1.25, colour = 'var(--edge)' }) => (
        <p key={label} className="legend-edge">
          <svg aria-hidden="true" width="38" height="12" stroke={colour}>
            <path d="M0 6h28" strokeDasharray={dashes} strokeWidth={width} />
            <path d="M28 2l9 4-9 4z" fill={hollow ? 'none' : colour} />
          </svg>
          {label}
        </p>
      ))}
    </Popover>
  );
});
