import './callout.css';
import { CircleAlert, CircleCheck, Info, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import type { Tone } from './badge.tsx';

const ICONS: Partial<Record<Tone, LucideIcon>> = { danger: CircleAlert, warning: TriangleAlert, success: CircleCheck };

interface CalloutProps extends ComponentProps<'div'> {
  tone?: Tone;
  icon?: LucideIcon;
}

/** A sentence or two that the reader should not miss. */
export function Callout({ tone = 'neutral', icon, className = '', children, ...rest }: CalloutProps): ReactNode {
  const Icon = icon ?? ICONS[tone] ?? Info;
  return (
    <div className={`callout ${className}`} data-tone={tone} {...rest}>
      <Icon aria-hidden />
      <div className="callout-text">{children}</div>
    </div>
  );
}
