// Times `di-explorer graph --php` beside `bin/console cache:clear`. Arguments: the folders of installed Symfony apps.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { CLI, median } from '../compile/processes.mjs';

const ROUNDS = 5;
const LIMIT = 2;
const PHP = process.env.PHP ?? 'php';

const apps = process.argv.slice(2).map((path) => resolve(path));
if (apps.length === 0) {
  console.error('Name the folders of Symfony apps that have their vendor/. They are copied, and the copies are run.');
  process.exit(2);
}

function time(command, args, cwd, env) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ...env },
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed: ${`${stderr}${stdout}`.slice(0, 2000)}`);
  return { seconds: (performance.now() - start) / 1000, stdout };
}

/** Neither side keeps a cache from one round to the next. */
function measure(original, folder) {
  const app = join(folder, 'app');
  cpSync(original, app, { recursive: true, filter: (path) => !['.git', 'node_modules'].includes(basename(path)) });
  const [ours, symfony] = [[], []];
  let graph;
  for (let round = 0; round < ROUNDS; round++) {
    rmSync(join(app, 'var/cache'), { recursive: true, force: true });
    const env = { XDG_CACHE_HOME: mkdtempSync(join(folder, 'cache-')) };
    const { seconds, stdout } = time(process.execPath, [CLI, 'graph', app, '--php', PHP], app, env);
    graph = JSON.parse(stdout);
    if (graph.project.kernel.status !== 'confirmed') throw new Error(`The kernel of ${original} did not build.`);
    ours.push(seconds);
    symfony.push(time(PHP, ['-d', 'memory_limit=-1', 'bin/console', 'cache:clear'], app).seconds);
  }
  return {
    ids: graph.nodes.length,
    version: graph.project.symfonyVersion,
    ours: median(ours),
    symfony: median(symfony),
  };
}

console.log(
  `${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}, PHP ${time(PHP, ['-r', 'echo PHP_VERSION;']).stdout}\n`,
);
console.log('| App | `graph --php` | `cache:clear` | Target |\n|---|---|---|---|');
for (const app of apps) {
  const folder = mkdtempSync(join(tmpdir(), 'di-explorer-bench-'));
  try {
    const { ids, version, ours, symfony } = measure(app, folder);
    const verdict = `${(ours / symfony).toFixed(2)} × (≤ ${LIMIT}): ${ours / symfony <= LIMIT ? 'met' : 'MISSED'}`;
    console.log(
      `| ${basename(app)}, Symfony ${version}, ${ids} ids | ${ours.toFixed(2)} s | ${symfony.toFixed(2)} s | ${verdict} |`,
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
