import { type GraphNode, visibilityOf } from '@di-explorer/core/graph';
import { Lock, LockOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '../ui/badge.tsx';

export function VisibilityBadge({ node }: { node: GraphNode | undefined }): ReactNode {
  const visibility = visibilityOf(node);
  if (visibility === undefined) return null;
  const isPublic = visibility === 'public';
  return (
    <Badge tone={isPublic ? 'success' : 'neutral'} icon={isPublic ? LockOpen : Lock}>
      {visibility}
    </Badge>
  );
}
