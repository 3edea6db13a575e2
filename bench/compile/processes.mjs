import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = (name) => fileURLToPath(new URL(name, import.meta.url));

/** Even a new application has more. */
const REAL_SERVICES = 300;

export const CLI = here('../../apps/server/dist/main.js');

/** Times a whole process. Its output goes to a file, so that no reader's speed is part of the time. */
function measure(command, args, env = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'di-explorer-bench-'));
  const descriptor = openSync(join(folder, 'output'), 'w');
  const start = performance.now();
  const { status, stderr, error } = spawnSync(command, args, {
    // Node parses any extra certificates at every start, which is the machine's cost and not the product's.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ...env },
    stdio: ['ignore', descriptor, 'pipe'],
  });
  const seconds = (performance.now() - start) / 1000;
  closeSync(descriptor);
  const output = readFileSync(join(folder, 'output'), 'utf8');
  rmSync(folder, { recursive: true });
  if (status !== 0)
    throw new Error(`${command} ${args.join(' ')} failed: ${error ?? `${stderr}${output}`.slice(0, 2000)}`);
  return { usage: { seconds, ...JSON.parse(String(stderr).split('\n').at(-1)) }, output };
}

function measureCli(args, cacheFolder) {
  return measure(process.execPath, ['--require', here('report-usage.cjs'), CLI, ...args], {
    XDG_CACHE_HOME: cacheFolder,
  });
}

function measurePhp(...args) {
  return measure('php', ['-d', `auto_prepend_file=${here('report-usage.php')}`, ...args]);
}

/** A fast answer counts only if it is a whole one. */
export function runOurs(path, cacheFolder, services) {
  const { usage, output } = measureCli(['graph', path], cacheFolder);
  const { nodes, edges, diagnostics } = JSON.parse(output);
  const problem = diagnostics.find(({ severity }) => severity !== 'info');
  if (problem) throw new Error(`The graph of ${path} has a problem: ${problem.message}`);
  if (nodes.length < services || edges.length < 3 * services) throw new Error(`The graph of ${path} is not whole.`);
  return usage;
}

export function runSymfony(task, path, services) {
  const { usage, output } = measurePhp(here('symfony.php'), task, path);
  if (!(Number(output) >= services)) throw new Error(`Symfony's container for ${path} is not whole: ${output}`);
  return usage;
}

export function runOursOnRealApp(path, cacheFolder, dumpStatus) {
  const { usage, output } = measureCli(['graph', path], cacheFolder);
  const { project, nodes } = JSON.parse(output);
  if (nodes.length < REAL_SERVICES) throw new Error(`The graph of ${path} has only ${nodes.length} ids.`);
  if (project.dump?.status !== dumpStatus) throw new Error(`The dump of ${path} is ${project.dump?.status}.`);
  return usage;
}

export function runWithCode(path, cacheFolder) {
  const { usage, output } = measureCli(['graph', path, '--code'], cacheFolder);
  if (JSON.parse(output).code.uses.length === 0) throw new Error(`No use in the code of ${path} was found.`);
  return usage;
}

/** With --exit-code, any difference fails the run. */
export function runDiff(path, cacheFolder) {
  return measureCli(['diff', 'HEAD', path, '--exit-code'], cacheFolder).usage;
}

export function runConsole(app, command) {
  const { usage, output } = measurePhp(join(app, 'bin/console'), command);
  if (output.split('\n').length < REAL_SERVICES) throw new Error(`"${command}" lists too little: ${output}`);
  return usage;
}

export function runPhpParser(app) {
  return measure(process.execPath, ['--require', here('report-usage.cjs'), here('parse-classes.mjs'), app]).usage;
}

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

/** Runs the contestants in turn, so that a busy moment hits them alike. Gives median times and the highest memory. */
export function compete(rounds, contestants) {
  const entries = Object.entries(contestants).map(([name, run]) => ({ name, run, samples: [] }));
  for (let round = 0; round < rounds; round++) for (const { run, samples } of entries) samples.push(run());
  return Object.fromEntries(entries.map(({ name, samples }) => [name, usageOf(samples)]));
}

export function usageOf(samples) {
  return {
    seconds: median(samples.map(({ seconds }) => seconds)),
    cpu: median(samples.map(({ cpu }) => cpu)),
    megabytes: Math.max(...samples.map(({ megabytes }) => megabytes)),
  };
}
