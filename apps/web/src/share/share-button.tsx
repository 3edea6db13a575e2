import { Share } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '../ui/button.tsx';
import { useShortcut } from '../ui/use-shortcut.ts';
import { ShareDialog } from './share-dialog.tsx';

export function ShareButton(): ReactNode {
  const [open, setOpen] = useState(false);
  useShortcut('s', () => setOpen(true));
  return (
    <>
      <Button variant="ghost" icon={Share} onClick={() => setOpen(true)}>
        Share
      </Button>
      {open && <ShareDialog onClose={() => setOpen(false)} />}
    </>
  );
}
