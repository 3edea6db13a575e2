import './command-line.css';
import type { ReactNode } from 'react';
import { CopyButton } from './copy-button.tsx';

export function CommandLine({ command }: { command: string }): ReactNode {
  return (
    <span className="command-line">
      <code>{command}</code>
      <CopyButton text={command} label="Copy the command" />
    </span>
  );
}
