// Times `di-explorer graph` beside Debian's Symfony. Arguments choose parts: small, large, saves, large-saves,
// endurance, dump. `symfony=PATH` and `drupal=PATH` add a real application.
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { classFile, generateApp } from './generate-app.mjs';
import { generateDump } from './generate-dump.mjs';
import { compete, median, runOurs, runPhpParser, runSymfony, usageOf } from './processes.mjs';
import { measureDrupalSite, measureSymfonyApp } from './real-apps.mjs';
import { printRow, ratio, under, usageText } from './report.mjs';
import { EDITS, withServer } from './saves.mjs';

const SMALL = 2000;
const LARGE = 20_000;
const DUMP_BYTES = 20 * 2 ** 20;

const wanted = (part) => process.argv.length === 2 || process.argv.includes(part);
const given = (name) => process.argv.find((it) => it.startsWith(`${name}=`))?.slice(name.length + 1);
const php = spawnSync('php', ['-r', 'echo PHP_VERSION;'], { encoding: 'utf8' });
if (php.status !== 0) {
  console.error('The benchmark needs PHP and Symfony. On Debian:');
  console.error('apt-get install php-cli php-xml php-symfony-{dependency-injection,config,yaml,finder}');
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), 'di-explorer-bench-'));
const emptyCache = () => mkdtempSync(join(folder, 'cache-'));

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
    usageText(cold),
    usageText(symfony),
    ratio('Symfony', cold.seconds / symfony.seconds, 0.9),
  );
  printRow(
    '2,000 classes, warm cache',
    usageText(warm),
    usageText(symfony),
    ratio('Symfony', warm.seconds / symfony.seconds, 0.6),
  );
  printRow(
    '2,000 classes, warm cache, one file changed',
    usageText(edited),
    usageText(symfony),
    ratio('Symfony', edited.seconds / symfony.seconds, 0.6),
  );
  printRow('2,000 classes, only parsed whole by php-parser', usageText(parser), usageText(symfony));
  return cold;
}

function measureLarge(app, small) {
  const { ours, symfony } = compete(3, {
    symfony: () => runSymfony('compile', app, LARGE),
    ours: () => runOurs(app, emptyCache(), LARGE),
  });
  printRow(
    '20,000 classes, no cache',
    usageText(ours),
    usageText(symfony),
    ratio('Symfony', ours.seconds / symfony.seconds, 0.2),
    under(ours.megabytes, 600, 'MB'),
    ratio('our time for 2,000', ours.seconds / small.seconds, 12),
  );
}

/** Symfony runs between the saves, so that both meet the same machine. */
async function measureSaves(app, size, saves, limits) {
  const title = `${size.toLocaleString('en')} classes`;
  await withServer(app, emptyCache(), async ({ timeSave, peak }) => {
    for (const [name, edit] of Object.entries(EDITS)) {
      const [times, compiles] = [[], []];
      for (let count = 0; count < saves; count++) {
        times.push(await timeSave(() => edit(app, size, count), size / 5));
        if (count % 3 === 1) compiles.push(runSymfony('compile', app, size));
      }
      const symfony = usageOf(compiles);
      const ours = `${Math.round(median(times) * 1000)} ms (slowest of ${saves}: ${Math.round(Math.max(...times) * 1000)} ms)`;
      const target = ratio(
        'Symfony',
        median(times) / symfony.seconds,
        name === 'method body' ? limits.body : limits.wiring,
      );
      printRow(`${title}: a saved ${name}, to the event`, ours, usageText(symfony), target);
    }
    printRow(`${title}: the server's peak memory`, `${Math.round(peak())} MB`, '', under(peak(), 600, 'MB'));
  });
}

async function measureEndurance(app) {
  const edits = Object.values(EDITS);
  const resident = await withServer(app, emptyCache(), async (server) => {
    const samples = [];
    for (let count = 0; count < 500; count++) {
      await server.timeSave(() => edits[count % edits.length](app, SMALL, Math.floor(count / edits.length)), 30);
      samples.push(server.resident());
    }
    return samples;
  });
  const [early, late] = [resident.slice(100, 200), resident.slice(400)].map(median);
  const ours = `${Math.round(early)} MB over saves 101 to 200, ${Math.round(late)} MB over the last 100`;
  printRow('2,000 classes: 500 saves', ours, '', ratio('the earlier', late / early, 1.1));
}

function appOf(size) {
  const app = mkdtempSync(join(folder, 'app-'));
  generateApp(app, size);
  return app;
}

function measureDump() {
  const path = join(folder, 'App_KernelDevDebugContainer.xml');
  const services = generateDump(path, DUMP_BYTES);
  const { ours, symfony } = compete(5, {
    ours: () => runOurs(path, emptyCache(), services),
    symfony: () => runSymfony('load', path, services),
  });
  const work = `a 20 MB dump, ${services.toLocaleString('en')} services`;
  printRow(work, usageText(ours), usageText(symfony), under(ours.seconds, 3, 's'), under(ours.megabytes, 600, 'MB'));
}

try {
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}, PHP ${php.stdout}\n`);
  console.log('| Work | di-explorer | Symfony | Target |\n|---|---|---|---|');
  const small = wanted('small') || wanted('large') ? measureSmall(appOf(SMALL), emptyCache()) : undefined;
  if (wanted('large')) measureLarge(appOf(LARGE), small);
  if (wanted('saves')) await measureSaves(appOf(SMALL), SMALL, 15, { body: 0.08, wiring: 0.2 });
  if (wanted('large-saves')) await measureSaves(appOf(LARGE), LARGE, 5, { body: 0.02, wiring: 0.1 });
  if (wanted('endurance')) await measureEndurance(appOf(SMALL));
  if (wanted('dump')) measureDump();
  if (given('symfony')) await measureSymfonyApp(given('symfony'), folder, emptyCache);
  if (given('drupal')) measureDrupalSite(given('drupal'), folder, emptyCache);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
