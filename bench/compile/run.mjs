// Times `di-explorer graph` beside Debian's Symfony. Arguments choose parts: small, large, reload, dump.
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { classFile, generateApp } from './generate-app.mjs';
import { generateDump } from './generate-dump.mjs';
import { compete, median, runOurs, runPhpParser, runSymfony } from './processes.mjs';
import { timeReloads } from './reload.mjs';

const SMALL = 2000;
const LARGE = 20_000;
const DUMP_BYTES = 20 * 2 ** 20;

const wanted = (part) => process.argv.length === 2 || process.argv.includes(part);
const php = spawnSync('php', ['-r', 'echo PHP_VERSION;'], { encoding: 'utf8' });
if (php.status !== 0) {
  console.error('The benchmark needs PHP and Symfony. On Debian:');
  console.error('apt-get install php-cli php-xml php-symfony-{dependency-injection,config,yaml,finder}');
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), 'di-explorer-bench-'));
const emptyCache = () => mkdtempSync(join(folder, 'cache-'));
const describe = ({ seconds, cpu, megabytes }) =>
  `${seconds.toFixed(2)} s (CPU ${cpu.toFixed(2)} s), ${Math.round(megabytes)} MB`;
const ratio = (name, value, limit) => [`${value.toFixed(2)} × ${name} (≤ ${limit})`, value <= limit];
const under = (value, limit, unit) => [`< ${limit} ${unit}`, value < limit];

function printRow(work, ours, symfony, ...targets) {
  const verdicts = targets.map(([text, isMet]) => `${text}: ${isMet ? 'met' : 'MISSED'}`);
  console.log(`| ${work} | ${ours} | ${symfony} | ${verdicts.join('; ')} |`);
}

function measureSmall(app, warmCache) {
  runOurs(app, warmCache, SMALL);
  const { cold, warm, edited, parser, symfony } = compete(15, {
    symfony: () => runSymfony('compile', app, SMALL),
    cold: () => runOurs(app, emptyCache(), SMALL),
    warm: () => runOurs(app, warmCache, SMALL),
    edited: () => {
      appendFileSync(classFile(app, 0), '\n');
      // A graph is not saved while a file is so new that another change might go unnoticed.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
      return runOurs(app, warmCache, SMALL);
    },
    parser: () => runPhpParser(app),
  });
  printRow(
    '2,000 classes, no cache',
    describe(cold),
    describe(symfony),
    ratio('Symfony', cold.seconds / symfony.seconds, 1),
  );
  printRow(
    '2,000 classes, warm cache',
    describe(warm),
    describe(symfony),
    ratio('Symfony', warm.seconds / symfony.seconds, 0.6),
  );
  printRow(
    '2,000 classes, warm cache, one file changed',
    describe(edited),
    describe(symfony),
    ratio('Symfony', edited.seconds / symfony.seconds, 0.6),
  );
  printRow('2,000 classes, only parsed whole by php-parser', describe(parser), describe(symfony));
  return cold;
}

function measureLarge(small) {
  const app = join(folder, 'large');
  generateApp(app, LARGE);
  const { ours, symfony } = compete(3, {
    symfony: () => runSymfony('compile', app, LARGE),
    ours: () => runOurs(app, emptyCache(), LARGE),
  });
  printRow(
    '20,000 classes, no cache',
    describe(ours),
    describe(symfony),
    ratio('Symfony', ours.seconds / symfony.seconds, 0.2),
    under(ours.megabytes, 600, 'MB'),
    ratio('our time for 2,000', ours.seconds / small.seconds, 12),
  );
}

async function measureReload(app, cache) {
  const milliseconds = (await timeReloads(app, SMALL, cache, 15)).map((seconds) => Math.round(seconds * 1000));
  const ours = `${median(milliseconds)} ms (slowest of 15: ${Math.max(...milliseconds)} ms)`;
  const symfony = describe(runSymfony('compile', app, SMALL));
  printRow('one changed file in the server, 2,000 classes', ours, symfony, under(median(milliseconds), 150, 'ms'));
}

function measureDump() {
  const path = join(folder, 'App_KernelDevDebugContainer.xml');
  const services = generateDump(path, DUMP_BYTES);
  const { ours, symfony } = compete(5, {
    ours: () => runOurs(path, emptyCache(), services),
    symfony: () => runSymfony('load', path, services),
  });
  const work = `a 20 MB dump, ${services.toLocaleString('en')} services`;
  printRow(work, describe(ours), describe(symfony), under(ours.seconds, 3, 's'), under(ours.megabytes, 600, 'MB'));
}

try {
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}, PHP ${php.stdout}\n`);
  console.log('| Work | di-explorer | Symfony | Target |\n|---|---|---|---|');
  const [app, warmCache] = [join(folder, 'small'), emptyCache()];
  generateApp(app, SMALL);
  const small = wanted('small') || wanted('large') ? measureSmall(app, warmCache) : undefined;
  if (wanted('large')) measureLarge(small);
  if (wanted('reload')) await measureReload(app, warmCache);
  if (wanted('dump')) measureDump();
} finally {
  rmSync(folder, { recursive: true, force: true });
}
