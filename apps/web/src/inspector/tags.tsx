import { type GraphNode, type Tag, tagText } from '@di-explorer/core/graph';
import type { ReactNode } from 'react';
import { lensPatch } from '../lenses/active-lens.ts';
import { Badge } from '../ui/badge.tsx';
import { ViewLink } from '../ui/view-link.tsx';
import { OriginLine, Section } from './section.tsx';

function TagEntry({ tag, moved }: { tag: Tag; moved: boolean }): ReactNode {
  return (
    <div className="inspector-entry">
      <ViewLink className="text-link mention" to={lensPatch('tags', { name: tag.name })}>
        {tag.name}
      </ViewLink>
      <span className="value muted">{tagText(tag).slice(tag.name.length)}</span>{' '}
      {moved && <Badge tone="info">moved to the decorator</Badge>}
      {tag.origin && <OriginLine origin={tag.origin} />}
    </div>
  );
}

export function Tags({ node: { tags = [], movedTags = [] } }: { node: GraphNode }): ReactNode {
  const all = [...tags, ...movedTags];
  return (
    <Section title="Tags" count={all.length}>
      {all.map((tag, at) => (
        <TagEntry key={`${tag.name} ${String(at)}`} tag={tag} moved={at >= tags.length} />
      ))}
    </Section>
  );
}
