import { Check, Copy, X } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { IconButton } from './button.tsx';

const OUTCOMES = {
  copied: { icon: Check, message: 'Copied' },
  refused: { icon: X, message: 'The browser refused to copy. Select the text instead.' },
};

export function CopyButton({ text, label = 'Copy' }: { text: string; label?: string }): ReactNode {
  const [outcome, setOutcome] = useState<keyof typeof OUTCOMES>();
  useEffect(() => {
    if (!outcome) return;
    const timer = setTimeout(() => setOutcome(undefined), 1500);
    return () => clearTimeout(timer);
  }, [outcome]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome('copied');
    } catch {
      setOutcome('refused');
    }
  }

  const shown = outcome && OUTCOMES[outcome];
  return (
    <>
      <IconButton size="small" icon={shown?.icon ?? Copy} label={label} onClick={copy} />
      {shown && (
        <span role="status" className="visually-hidden">
          {shown.message}
        </span>
      )}
    </>
  );
}
