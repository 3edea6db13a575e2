import './badge.css';
import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

export type Tone = 'neutral' | 'accent' | 'success' | 'warning' | 'danger' | 'info';

interface BadgeProps extends ComponentProps<'span'> {
  tone?: Tone;
  icon?: LucideIcon;
}

export function Badge({ tone = 'neutral', icon: Icon, className = '', children, ...rest }: BadgeProps): ReactNode {
  return (
    <span className={`badge ${className}`} data-tone={tone} {...rest}>
      {Icon && <Icon aria-hidden />}
      {children}
    </span>
  );
}
