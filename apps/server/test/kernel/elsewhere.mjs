// Does what `docker exec` does: PHP sees the project at another path, and lives on when this command is killed.
import { spawn } from 'node:child_process';
import { cpSync } from 'node:fs';

const [mount] = process.argv.slice(2);
cpSync('.', mount, { recursive: true });
const php = spawn('php', { cwd: mount, detached: true, stdio: 'pipe' });
process.stdin.pipe(php.stdin);
php.stdout.pipe(process.stdout);
php.stderr.pipe(process.stderr);
php.on('exit', (code) => {
  process.exitCode = code ?? 1;
});
