import './node-card.css';
import { onTwoLines, plural, type SceneNode } from '@di-explorer/core/views';
import {
  ChevronUp,
  CircleDashed,
  CircleX,
  Diamond,
  Ellipsis,
  Folder,
  FolderOpen,
  Hash,
  Lock,
  LockOpen,
  type LucideIcon,
  TriangleAlert,
} from 'lucide-react';
import { type ComponentProps, type CSSProperties, memo, type ReactNode } from 'react';
import { Badge } from '../ui/badge.tsx';
import { Tail } from '../ui/tail.tsx';

const SHAPE_ICONS: Partial<Record<SceneNode['shape'], LucideIcon>> = {
  external: CircleDashed,
  missing: CircleX,
  group: Folder,
  frame: ChevronUp,
  more: Ellipsis,
  name: Hash,
};

const VISIBILITY_ICONS = { public: LockOpen, private: Lock };

export function iconOf({
  shape,
  visibility,
  expanded,
}: Pick<SceneNode, 'shape' | 'visibility' | 'expanded'>): LucideIcon {
  if (expanded) return FolderOpen;
  return SHAPE_ICONS[shape] ?? (visibility ? VISIBILITY_ICONS[visibility] : CircleDashed);
}

/** A decision's diamond, for an id that exists only if some condition holds. */
export function ConditionalMark(): ReactNode {
  return (
    <Diamond aria-hidden className="conditional-mark">
      <path d="M9.6 9.8a2.4 2.4 0 1 1 2.4 2.6v1M12 16.5v.1" />
    </Diamond>
  );
}

/** All that a card's marks say, in words. */
export function describeNode(node: SceneNode): string {
  if (node.shape === 'frame') return `Close ${node.label}`;
  const isService = node.service !== undefined;
  return [
    node.name ?? node.label,
    node.visibility,
    isService || node.shape === 'group' ? node.shape !== 'service' && node.shape : node.detail,
    node.abstract && 'abstract',
    node.deprecated && 'deprecated',
    node.conditional && 'conditional',
    node.unused && 'unused',
    node.problems && plural(node.problems, 'problem'),
    node.badge,
    node.change,
    node.stale && 'differs from the dump',
  ]
    .filter(Boolean)
    .join(', ');
}

const FACE_FIELDS = [
  'shape',
  'label',
  'detail',
  'badge',
  'visibility',
  'expanded',
  'conditional',
  'deprecated',
  'problems',
  'contents',
  'share',
] as const;

/** Every scene brings new nodes, of which most look as they did. */
const CardFace = memo(
  ({ node, mark }: { node: Pick<SceneNode, (typeof FACE_FIELDS)[number]>; mark?: string }): ReactNode => {
    const Icon = iconOf(node);
    return (
      <>
        {node.shape !== 'heading' && <Icon aria-hidden />}
        <span className="node-card-text" data-wrapped={onTwoLines(node.label)}>
          <Tail className="node-card-label">{node.label}</Tail>
          {node.detail && <Tail className="node-card-detail">{node.detail}</Tail>}
        </span>
        {node.conditional && <ConditionalMark />}
        {node.deprecated && <TriangleAlert aria-hidden className="node-card-warning" />}
        {node.badge && <Badge tone={node.shape === 'group' ? 'neutral' : 'accent'}>{node.badge}</Badge>}
        {node.problems ? <Badge tone="danger">{node.problems}</Badge> : null}
        {node.contents && <span className="node-card-contents truncate">{node.contents}</span>}
        {node.share !== undefined && (
          <span className="node-card-share" style={{ '--share': node.share } as CSSProperties} />
        )}
        {mark && <span className="node-card-change">{mark}</span>}
      </>
    );
  },
  (before, after) =>
    before.mark === after.mark && FACE_FIELDS.every((field) => before.node[field] === after.node[field]),
);

/** A node in the visual language. It works on the canvas and in plain DOM alike. */
export function NodeCard({
  node,
  faceless,
  ...rest
}: ComponentProps<'button'> & { node: SceneNode; faceless?: boolean }): ReactNode {
  const mark = node.change ?? (node.stale ? 'stale' : undefined);
  const description = describeNode(node);
  return (
    <button
      type="button"
      className="node-card"
      data-shape={node.shape}
      data-visibility={node.visibility}
      data-abstract={node.abstract || undefined}
      data-conditional={node.conditional || undefined}
      data-unused={node.unused || undefined}
      data-problems={node.problems || undefined}
      data-change={mark}
      aria-label={description}
      aria-expanded={node.shape === 'group' ? node.expanded === true : undefined}
      title={description}
      {...rest}
    >
      {!faceless && <CardFace node={node} mark={mark} />}
    </button>
  );
}
