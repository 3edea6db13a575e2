import { execFileSync } from 'node:child_process';

const SETTINGS = [
  'user.name=test',
  'user.email=test@example.com',
  'commit.gpgsign=false',
  'protocol.file.allow=always',
];

export function runGit(cwd: string, ...args: string[]) {
  const settings = SETTINGS.flatMap((setting) => ['-c', setting]);
  return String(execFileSync('git', [...settings, ...args], { cwd, stdio: 'pipe' })).trim();
}

/** Commits all of a folder, making it a repository first. */
export function commitAll(cwd: string) {
  runGit(cwd, 'init', '--initial-branch=main');
  runGit(cwd, 'add', '.');
  runGit(cwd, 'commit', '--allow-empty', '-m', 'Save');
}
