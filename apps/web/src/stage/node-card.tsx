import './node-card.css';
import {
  ChevronDown,
  ChevronRight,
  CircleDashed,
  CircleX,
  Ellipsis,
  Lock,
  LockOpen,
  type LucideIcon,
  TriangleAlert,
} from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import type { SceneNode } from '../canvas/scene.ts';
import { Badge } from '../ui/badge.tsx';
import { plural } from '../ui/plural.ts';

const SHAPE_ICONS: Partial<Record<SceneNode['shape'], LucideIcon>> = {
  external: CircleDashed,
  missing: CircleX,
  group: ChevronRight,
  frame: ChevronDown,
  more: Ellipsis,
};

export function iconOf({ shape, visibility }: Pick<SceneNode, 'shape' | 'visibility'>): LucideIcon {
  return SHAPE_ICONS[shape] ?? (visibility === 'public' ? LockOpen : Lock);
}

/** All that a card's marks say, in words. */
export function describeNode(node: SceneNode): string {
  const isService = node.service !== undefined;
  return [
    node.name ?? node.label,
    node.visibility,
    isService ? node.shape !== 'service' && node.shape : node.detail,
    node.abstract && 'abstract',
    node.deprecated && 'deprecated',
    node.unused && 'unused',
    node.problems && plural(node.problems, 'problem'),
    node.badge,
    node.change,
  ]
    .filter(Boolean)
    .join(', ');
}

/** A node in the visual language. It works on the canvas and in plain DOM alike. */
export function NodeCard({ node, ...rest }: ComponentProps<'button'> & { node: SceneNode }): ReactNode {
  const Icon = iconOf(node);
  const description = describeNode(node);
  return (
    <button
      type="button"
      className="node-card"
      data-shape={node.shape}
      data-visibility={node.visibility}
      data-abstract={node.abstract || undefined}
      data-unused={node.unused || undefined}
      data-problems={node.problems || undefined}
      data-change={node.change}
      aria-label={description}
      aria-expanded={node.shape === 'group' || node.shape === 'frame' ? node.shape === 'frame' : undefined}
      title={description}
      {...rest}
    >
      <Icon aria-hidden />
      <span className="node-card-text">
        <span className="node-card-label truncate">{node.label}</span>
        {node.detail && <span className="node-card-detail truncate">{node.detail}</span>}
      </span>
      {node.deprecated && <TriangleAlert aria-hidden className="node-card-warning" />}
      {node.badge && <Badge tone={node.service === undefined ? 'neutral' : 'accent'}>{node.badge}</Badge>}
      {node.problems ? <Badge tone="danger">{node.problems}</Badge> : null}
      {node.change && <span className="node-card-change">{node.change}</span>}
    </button>
  );
}
