import * as Radix from '@radix-ui/react-popover';
import type { ReactElement, ReactNode } from 'react';

interface PopoverProps {
  /** A button. */
  trigger: ReactElement;
  label: string;
  side?: 'top' | 'right' | 'bottom';
  align?: 'start' | 'end';
  className?: string;
  children: ReactNode;
}

export function Popover({ trigger, label, className = '', align = 'start', ...rest }: PopoverProps): ReactNode {
  return (
    <Radix.Root>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          className={`floating ${className}`}
          aria-label={label}
          align={align}
          sideOffset={6}
          collisionPadding={8}
          {...rest}
        />
      </Radix.Portal>
    </Radix.Root>
  );
}
