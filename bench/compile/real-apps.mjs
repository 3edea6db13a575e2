// Rows for applications that are given by path. Each is copied first, so that nothing is written into it.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compete, median, runConsole, runDiff, runOursOnRealApp, runWithCode } from './processes.mjs';
import { printRow, ratio, under, usageText } from './report.mjs';
import { withServer } from './saves.mjs';

const ROUNDS = 7;
/** Its ratio lies near its target, and over a few rounds drifts by more than that distance. */
const APP_ROUNDS = 31;
const SAVES = 15;

function copyOf(path, folder) {
  const copy = mkdtempSync(join(folder, 'app-'));
  cpSync(path, copy, {
    recursive: true,
    verbatimSymlinks: true,
    filter: (from) => !/[\\/](?:\.git|node_modules)$/.test(from),
  });
  return copy;
}

function saveParameter(app, count) {
  writeFileSync(join(app, 'config/packages/bench.yaml'), `parameters: { bench: save_${count} }\n`);
  return `"save_${count}"`;
}

const opensCold = ({ seconds, megabytes }) => [under(seconds, 2, 's'), under(megabytes, 300, 'MB')];

export async function measureSymfonyApp(path, folder, emptyCache) {
  const app = copyOf(path, folder);
  const cache = join(app, 'var/cache');
  const { symfony, withDump, alone } = compete(APP_ROUNDS, {
    symfony() {
      rmSync(cache, { recursive: true, force: true });
      return runConsole(app, 'debug:container');
    },
    withDump: () => runOursOnRealApp(app, emptyCache(), 'fresh'),
    alone() {
      renameSync(cache, join(mkdtempSync(join(folder, 'old-')), 'cache'));
      return runOursOnRealApp(app, emptyCache(), 'missing');
    },
  });
  for (const [work, ours] of Object.entries({ 'with its dump': withDump, 'without a dump': alone })) {
    const beside = ratio('debug:container', ours.seconds / symfony.seconds, 1);
    printRow(`a Symfony app, cold, ${work}`, usageText(ours), usageText(symfony), beside, ...opensCold(ours));
  }
  const saves = await withServer(app, emptyCache(), async ({ timeSave }) => {
    const times = [];
    for (let count = 0; count < SAVES; count++) times.push(await timeSave(() => saveParameter(app, count), 400));
    return times;
  });
  printRow('the same, a saved parameter, to the event', `${Math.round(median(saves) * 1000)} ms`, usageText(symfony));
}

export function measureDrupalSite(path, folder, emptyCache) {
  const site = copyOf(path, folder);
  const author = ['-c', 'user.name=bench', '-c', 'user.email=bench@example.com', '-c', 'commit.gpgsign=false'];
  for (const command of ['init', 'add --force .', '-c gc.auto=0 commit -m Bench']) {
    execFileSync('git', [...author, ...command.split(' ')], { cwd: site, stdio: 'ignore' });
  }
  const { graph, code, diff } = compete(ROUNDS, {
    code: () => runWithCode(site, emptyCache()),
    graph: () => runOursOnRealApp(site, emptyCache()),
    diff: () => runDiff(site, emptyCache()),
  });
  printRow('a Drupal site, cold', usageText(graph), '', ...opensCold(graph));
  printRow('`graph --code` on it, cold', usageText(code), '');
  printRow('`diff HEAD` on it, cold', usageText(diff), '', ratio('our `graph`', diff.seconds / graph.seconds, 2.5));
}
