import * as Radix from '@radix-ui/react-popover';
import type { ReactElement, ReactNode } from 'react';

interface PopoverProps extends Pick<Radix.PopoverProps, 'open' | 'onOpenChange'> {
  /** A button. */
  trigger: ReactElement;
  label: string;
  side?: 'top' | 'right' | 'bottom';
  align?: 'start' | 'end';
  className?: string;
  children: ReactNode;
}

/** With no field to type in, the focus would land on some button and open its tooltip. */
function focusItself(event: Event): void {
  if (!(event.target instanceof HTMLElement) || event.target.querySelector('input')) return;
  event.preventDefault();
  event.target.focus();
}

export function Popover({ trigger, label, side, align, className = '', children, ...state }: PopoverProps): ReactNode {
  return (
    <Radix.Root {...state}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          className={`floating ${className}`}
          aria-label={label}
          side={side}
          align={align ?? 'start'}
          onOpenAutoFocus={focusItself}
          sideOffset={6}
          collisionPadding={8}
        >
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
