import './status.css';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Tone } from '../ui/badge.tsx';
import { IconButton } from '../ui/button.tsx';
import { Callout } from '../ui/callout.tsx';

interface BannerProps {
  tone: Tone;
  /** Default: it is announced as it appears. */
  role?: 'note';
  label?: string;
  action?: ReactNode;
  onDismiss?: () => void;
  children: ReactNode;
}

/** A line across the page, under the top bar. */
export function Banner({ tone, role, label, action, onDismiss, children }: BannerProps): ReactNode {
  return (
    <div
      className="banner"
      data-tone={tone}
      {...{ role: role ?? (tone === 'danger' ? 'alert' : 'status'), 'aria-label': label }}
    >
      <Callout tone={tone}>{children}</Callout>
      {action}
      {onDismiss && <IconButton size="small" icon={X} label="Dismiss" onClick={onDismiss} />}
    </div>
  );
}
