import './dialog.css';
import * as Radix from '@radix-ui/react-dialog';
import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from './button.tsx';

interface DialogProps {
  title: string;
  description?: ReactNode;
  onClose: () => void;
  width?: number;
  /** The children draw everything; the title is for screen readers only. */
  bare?: boolean;
  footer?: ReactNode;
  children: ReactNode;
}

/** A modal dialog that is open for as long as it is rendered. */
export function Dialog({ title, description, onClose, width = 520, bare, footer, children }: DialogProps): ReactNode {
  const [opener] = useState(document.activeElement);
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <div className="dialog-scrim" />
        <Radix.Content
          className="floating dialog"
          style={{ width }}
          onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
          {...(description === undefined && { 'aria-describedby': undefined })}
        >
          <div className={bare ? 'visually-hidden' : 'dialog-header'}>
            <Radix.Title>{title}</Radix.Title>
            {description !== undefined && <Radix.Description className="muted">{description}</Radix.Description>}
          </div>
          {bare ? children : <div className="dialog-body">{children}</div>}
          {footer && <div className="dialog-footer">{footer}</div>}
          {!bare && (
            <Button
              variant="ghost"
              className="icon-button dialog-close"
              icon={X}
              aria-label="Close"
              onClick={onClose}
            />
          )}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
