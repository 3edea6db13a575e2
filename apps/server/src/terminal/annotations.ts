import { type Diagnostic, printable } from '@di-explorer/core/graph';
import { pathOf } from './style.ts';

const COMMANDS = { error: 'error', warning: 'warning', info: 'notice' } as const;

/** A GitHub Actions workflow command, which puts the problem on its line in a pull request. */
export function githubAnnotation(
  { severity, code, message, hint, source }: Diagnostic,
  root: string | undefined,
): string {
  const properties = {
    file: source && pathOf(source.file, root, process.env.GITHUB_WORKSPACE),
    line: source?.line,
    col: source?.column,
    title: code,
  };
  const list = Object.entries(properties).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}=${escapeData(String(value)).replaceAll(':', '%3A').replaceAll(',', '%2C')}`,
  );
  const text = hint === undefined ? [message] : [message, hint];
  return `::${COMMANDS[severity]} ${list.join(',')}::${text.map(escapeData).join('%0A')}`;
}

function escapeData(text: string): string {
  return printable(text.replaceAll('%', '%25').replaceAll('\r', '%0D').replaceAll('\n', '%0A'));
}
