import { execFileSync } from 'node:child_process';

/** Commits all of a folder, making it a repository first. */
export function commitAll(cwd: string) {
  const git = (...args: string[]) => execFileSync('git', args, { cwd, stdio: 'pipe' });
  git('init');
  git('add', '.');
  git(
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgsign=false',
    'commit',
    '-m',
    'Save',
  );
}
