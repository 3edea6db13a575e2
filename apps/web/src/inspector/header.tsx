import { deprecationOf, displayId, type GraphNode, recordName, splitName } from '@di-explorer/core/graph';
import { History, Package, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { VisibilityBadge } from '../explanations/visibility-badge.tsx';
import { EditorLinks } from '../source/editor-links.tsx';
import { ConditionalMark } from '../stage/node-card.tsx';
import { useIndex } from '../state/session.ts';
import { Badge } from '../ui/badge.tsx';
import { Breakable } from '../ui/breakable.tsx';
import { CopyButton } from '../ui/copy-button.tsx';
import { SourceLink } from '../ui/source-link.tsx';

interface HeaderProps {
  node: GraphNode;
  /** What people declared under this id. For a decorated id that is the original, not the alias left in its place. */
  declared: GraphNode;
}

function Marks({ node, declared }: HeaderProps): ReactNode {
  const index = useIndex();
  const { kind, stale } = node;
  const { provider } = declared;
  const flags = {
    decorator: node.decorates,
    abstract: node.abstract,
    lazy: node.lazy,
    synthetic: node.synthetic,
    'not shared': node.shared === false,
    'request scope': node.scope,
    unused: node.unused,
    inlined: node.inlinedInto?.length,
  };
  const owner = provider === 'app' ? 'my code' : provider;
  return (
    <p className="inspector-marks">
      <Badge tone={kind === 'missing' ? 'danger' : 'neutral'}>{kind}</Badge>
      <VisibilityBadge node={node} />
      {node.conditional && (
        <Badge tone="warning">
          <ConditionalMark /> conditional
        </Badge>
      )}
      {Object.entries(flags).map(([name, isSet]) => Boolean(isSet) && <Badge key={name}>{name}</Badge>)}
      {deprecationOf(node) && (
        <Badge tone="warning" icon={TriangleAlert}>
          deprecated
        </Badge>
      )}
      {stale && (
        <Badge tone="warning" icon={History}>
          {stale.change} since {recordName(index.graph)}
        </Badge>
      )}
      {(owner ?? declared.package) !== undefined && (
        <Badge tone={provider === 'app' ? 'accent' : 'neutral'} icon={Package}>
          <span className="truncate">{[owner, declared.package].filter(Boolean).join(' · ')}</span>
        </Badge>
      )}
    </p>
  );
}

export function Header({ node, declared }: HeaderProps): ReactNode {
  const name = displayId(node);
  const { short } = splitName(name);
  const source = declared.source ?? declared.classSource;
  return (
    <header className="inspector-header">
      <div className="inspector-title">
        <h2>
          <Breakable text={short} />
        </h2>
        <CopyButton text={node.id} label="Copy the id" />
      </div>
      {short !== name && (
        <code className="muted">
          <Breakable text={name} />
        </code>
      )}
      {name !== node.id && (
        <code className="muted">
          now <Breakable text={node.id} />
        </code>
      )}
      <Marks node={node} declared={declared} />
      {source && (
        <p className="inspector-place">
          <SourceLink source={source} full />
          <EditorLinks source={source} />
        </p>
      )}
    </header>
  );
}
