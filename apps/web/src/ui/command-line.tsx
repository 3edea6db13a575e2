import './command-line.css';
import type { ReactNode } from 'react';
import { CopyButton } from './copy-button.tsx';

export function CommandLine({ command }: { command: string }): ReactNode {
  return (
    <span className="command-line">
      <code>
        {command.split(/(?<= )(--?[\w-]+)/).map((part, at) => (
          <span key={String(at)} className={at % 2 === 1 ? 'command-flag' : undefined}>
            {part}
          </span>
        ))}
      </code>
      <CopyButton text={command} label="Copy the command" />
    </span>
  );
}
