// Installs what is missing and builds what has changed, so that a fresh clone needs no other step.
// It runs before any dependency exists, and prints to stderr only: stdout belongs to the command that follows.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

/** What an outer npm passes down, and would make ours install elsewhere, in part or not at all. */
const OUTER_NPM_SETTING = /^npm_config_(global|location|prefix|local_prefix|omit|production|dry_run|workspaces?)$/i;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_NPM_SETTING.test(name))),
  TURBO_TELEMETRY_DISABLED: '1',
};

function npm(...args) {
  // On Windows `npm` is a batch file, which only a shell starts.
  const options = { cwd: root, env, stdio: ['ignore', 2, 2], shell: process.platform === 'win32' };
  const { status, error } = spawnSync('npm', args, options);
  if (status === 0) return;
  console.error(`Set-up failed at "npm ${args.join(' ')}"${error ? `: ${error.message}` : '.'}`);
  process.exit(status ?? 1);
}

function readJson(path) {
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined;
}

/** Optional packages are those for other platforms. */
function isInstalled() {
  return Object.entries(readJson(join(root, 'package-lock.json')).packages).every(([folder, locked]) => {
    if (!folder.includes('node_modules/') || locked.optional || locked.devOptional) return true;
    const installed = readJson(join(root, folder, 'package.json'));
    return installed !== undefined && (locked.link || installed.version === locked.version);
  });
}

if (!existsSync(join(root, 'package-lock.json'))) {
  // An installed package: it has no sources, and came built.
  process.exit(0);
}
if (!isInstalled()) {
  console.error('Installing dependencies…');
  // Without --ignore-scripts, `prepare` would start this script again.
  npm('ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund');
}
npm('exec', '--no', '--', 'turbo', 'run', 'build', '--output-logs=errors-only');
