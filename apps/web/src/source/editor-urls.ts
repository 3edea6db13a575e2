import type { Source } from '@di-explorer/core/graph';

/** For each editor, the URL that opens a location of the project at `root`, which may be a Windows path. */
export function editorUrls(root: string, { file, line, column = 1 }: Source): { editor: string; url: string }[] {
  const path = `${root.replaceAll('\\', '/').replace(/\/$/, '')}/${file}`;
  const escaped = encodeURIComponent(path)
    .replaceAll('%2F', '/')
    .replace(/^(\w)%3A/, '/$1:');
  return [
    { editor: 'VS Code', url: `vscode://file${escaped}:${line}:${column}` },
    { editor: 'PhpStorm', url: `phpstorm://open?file=${encodeURIComponent(path)}&line=${line}` },
  ];
}
