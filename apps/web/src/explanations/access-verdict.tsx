import { type Access, explainAccess } from '@di-explorer/core/graph';
import { CircleHelp, Lock, LockOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { useIndex } from '../state/session.ts';
import { Callout } from '../ui/callout.tsx';
import { Words } from './words.tsx';

const VERDICTS = {
  yes: { title: 'get() works', tone: 'success', icon: LockOpen },
  no: { title: 'get() fails', tone: 'neutral', icon: Lock },
  unknown: { title: 'get() may work', tone: 'neutral', icon: CircleHelp },
} as const satisfies Record<Access['works'], unknown>;

/** Whether the compiled container hands an id out, and if not, why and what to do. */
export function AccessVerdict({ id }: { id: string }): ReactNode {
  const { works, status, reason, fate, advice } = explainAccess(useIndex(), id);
  const { title, tone, icon } = VERDICTS[works];
  return (
    <Callout tone={tone} icon={icon} role="note" aria-label="Would get() work?" className="note">
      <strong>{works === 'yes' ? title : `${title}: ${status}`}</strong>
      <p>
        <Words phrase={reason} /> {fate && <Words phrase={fate} />}
      </p>
      {advice && (
        <p>
          <Words phrase={advice} />
        </p>
      )}
    </Callout>
  );
}
