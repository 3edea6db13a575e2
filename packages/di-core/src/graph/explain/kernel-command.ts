import type { ProjectSummary } from '../api.ts';

/** The command line that serves a project with its real kernel. `undefined` where there is none to offer. */
export function kernelCommand(
  { path, phpCommand, environments }: ProjectSummary,
  environment?: string,
): string | undefined {
  if (path === undefined || phpCommand === undefined) return undefined;
  const other = environment === undefined || environment === environments[0] ? [] : ['--env', environment];
  return ['di-explorer', path, '--php', phpCommand, ...other].map(quoted).join(' ');
}

/** Double quotes work in every shell, but a POSIX one still expands some characters inside them. */
function quoted(word: string): string {
  if (/^[\w./:@+-]+$/.test(word)) return word;
  return /["$`!]/.test(word) ? `'${word.replaceAll("'", String.raw`'\''`)}'` : `"${word}"`;
}
