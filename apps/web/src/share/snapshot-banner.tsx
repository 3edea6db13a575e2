import './share.css';
import { Camera, EyeOff, Scissors, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useIndex } from '../state/session.ts';
import { Badge } from '../ui/badge.tsx';

/** Says that this is a snapshot, what its author wrote, and what it does or does not hold. */
export function SnapshotBanner(): ReactNode {
  const { snapshot, project } = useIndex().graph;
  if (!snapshot) return null;
  const { title, note, values, scope } = snapshot;
  return (
    <section className="snapshot-banner" aria-label="Snapshot">
      <Camera aria-hidden />
      <p className="snapshot-words" tabIndex={note ? 0 : undefined}>
        <strong>{title ?? `Snapshot of ${project.name}`}</strong> {note && <span>{note}</span>}
      </p>
      {scope === 'view' && (
        <Badge icon={Scissors} title="It holds what was in view. Other services, and their use of these, are left out.">
          Part of the container
        </Badge>
      )}
      {values === 'kept' ? (
        <Badge tone="warning" icon={TriangleAlert}>
          Holds literal values, which may be secret
        </Badge>
      ) : (
        <Badge
          icon={EyeOff}
          title="Strings, numbers and expressions were left out. Names, flags and priorities are kept."
        >
          Values withheld
        </Badge>
      )}
    </section>
  );
}
